// Test files share a process, which saves starting one and loading the dependencies for each.
// Each still gets its own copy of the source, and so its own registries and defaults.
import { vi } from 'vitest';

vi.resetModules();
vi.useRealTimers();
vi.restoreAllMocks();
vi.unstubAllEnvs();
vi.unstubAllGlobals();
