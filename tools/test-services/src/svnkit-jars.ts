import { mavenJars } from './maven-jars';

/** The folder that holds SVNKit, a Subversion client in Java that shares no code with `svn`, and its command line. */
export function svnkitJars(): Promise<string> {
  return mavenJars({
    name: 'SVNKit',
    groupId: 'org.tmatesoft.svnkit',
    artifactId: 'svnkit-cli',
    version: '1.10.11',
  });
}
