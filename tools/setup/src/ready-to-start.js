// Brings a clone to where `dist` can be run. This is JavaScript without dependencies, as nothing is installed yet.
import { buildIfStale } from './build-if-stale.js';
import { installNpmPackages } from './install-npm-packages.js';

installNpmPackages();
buildIfStale();
