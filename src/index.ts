export * from './lite.js';
