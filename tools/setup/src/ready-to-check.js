// Installs what lint and the type check need. This is JavaScript without dependencies, as nothing is installed yet.
import { installNpmPackages } from './install-npm-packages.js';

installNpmPackages();
