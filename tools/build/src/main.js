// Usage: node tools/build/src/main.js [prisma-client | migrations | api-client | APP]...
// Without arguments it builds everything. This is JavaScript so that it runs before anything is compiled.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildDashboard } from './build-dashboard.js';
import { bundleApp } from './bundle-app.js';
import { bundleClient } from './bundle-client.js';
import { copyMigrations } from './copy-migrations.js';
import { generateApiClient } from './generate-api-client.js';
import { generatePrismaClient } from './generate-prisma-client.js';

process.chdir(join(import.meta.dirname, '../../..'));

const apps = readdirSync('apps').filter((name) => {
  const project = join('apps', name, 'project.json');
  return existsSync(project) && readFileSync(project, 'utf8').includes('"build"');
});

/** @type {Map<string, () => void | Promise<void>>} */
const steps = new Map([
  ['prisma-client', generatePrismaClient],
  ['migrations', copyMigrations],
  ['api-client', generateApiClient],
]);
const ownWays = new Map([
  ['dashboard', buildDashboard],
  ['client', bundleClient],
]);
for (const app of apps) steps.set(app, ownWays.get(app) ?? (() => bundleApp(app)));

const asked = process.argv.length > 2 ? process.argv.slice(2) : apps;
const prerequisites = asked.some((name) => apps.includes(name)) ? ['prisma-client', 'migrations'] : [];

for (const name of new Set([...prerequisites, ...asked])) {
  try {
    const step = steps.get(name);
    if (!step) throw new Error(`choose from ${[...steps.keys()].join(', ')}`);
    await step();
  } catch (error) {
    console.error(`Could not build ${name}: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}
