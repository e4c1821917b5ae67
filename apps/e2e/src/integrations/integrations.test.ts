import { describe } from 'vitest';
import { directoryFlows } from './directory-flows';
import { mailFlows } from './mail-flows';
import { useSite } from './site';
import { ssoFlows } from './sso-flows';
import { webhookFlows } from './webhook-flows';

// One test file, so that all of these share a server.
const site = useSite('embedded');

describe('webhooks', () => webhookFlows(site));
describe('mail', () => mailFlows(site));
describe('a directory', () => directoryFlows(site));
describe('single sign-on', () => ssoFlows(site));
