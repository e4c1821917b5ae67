// Installs what the tests need. This is JavaScript without dependencies, as nothing is installed yet.
import { installCondaPostgres } from './conda-postgres.js';
import { installNpmPackages } from './install-npm-packages.js';
import { installSystemPackages } from './install-system-packages.js';

installNpmPackages();
installSystemPackages();
installCondaPostgres();
