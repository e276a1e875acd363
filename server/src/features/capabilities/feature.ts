import type { Feature } from '../../infra/feature';
import { readCapabilities } from './read-capabilities';

export const capabilities: Feature = { routes: { 'GET /capabilities': readCapabilities } };
