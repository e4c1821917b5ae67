import { spawnSync } from 'node:child_process';

/**
 * Each Debian package, and a command that succeeds where it or its like is installed.
 *
 * @type {Record<string, string>}
 */
const probes = {
  subversion: 'svn --version --quiet',
  'subversion-tools': 'command -v svnmucc && command -v svnauthz',
  'git-svn': 'git svn --version',
  'redis-server': 'redis-server --version',
  'default-jre-headless': `java -version 2>&1 | grep -Eq 'version "(1[7-9]|[2-9][0-9])'`,
  nginx: 'command -v nginx || test -x /usr/sbin/nginx',
  'openssh-client': 'command -v ssh && command -v ssh-keygen',
  'apache2-bin': 'test -x /usr/sbin/apache2',
  'libapache2-mod-svn': 'test -f /usr/lib/apache2/modules/mod_dav_svn.so',
  openssl: 'openssl version',
  procps: 'command -v ps',
  slapd: 'test -x /usr/sbin/slapd',
  maven: 'command -v mvn',
  chromium: 'command -v chromium || command -v chromium-browser || command -v google-chrome',
};

/**
 * Installs the programs that the tests run, where there is apt and the right to use it without a password.
 * Otherwise it names them, and leaves the tests that need them to fail or be skipped.
 *
 * @returns {void}
 */
export function installSystemPackages() {
  const wanted = missingPackages();
  if (wanted.length === 0) return;
  const sudo = process.getuid?.() === 0 ? '' : 'sudo -n ';
  if (succeeds(`${sudo}apt-get --version`)) {
    console.log(`Installing ${wanted.join(', ')}...`);
    // Without a configuration of its own, slapd's system service does not start.
    if (wanted.includes('slapd'))
      succeeds(`echo 'slapd slapd/no_configuration boolean true' | ${sudo}debconf-set-selections`);
    const apt = `${sudo}env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120`;
    spawnSync(`${apt} update; ${apt} install --no-install-recommends ${wanted.join(' ')}`, {
      shell: true,
      stdio: 'inherit',
    });
  }
  const missing = missingPackages();
  if (missing.length === 0) return;
  console.warn(
    'Some tests need programs that are not installed (Java must be 17 or later). On Debian or Ubuntu:\n' +
      `  sudo apt-get install ${missing.join(' ')}`,
  );
}

/** @returns {string[]} */
function missingPackages() {
  return Object.entries(probes).flatMap(([name, probe]) => (succeeds(probe) ? [] : [name]));
}

/**
 * @param {string} command
 * @returns {boolean}
 */
function succeeds(command) {
  return spawnSync(command, { shell: true, stdio: 'ignore' }).status === 0;
}
