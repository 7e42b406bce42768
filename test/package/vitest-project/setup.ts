import 'paramguard/vitest';
