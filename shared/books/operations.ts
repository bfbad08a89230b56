/** Every command and query, as one module that the books load when they first need it. */
export { beginBatch } from './batch';
export { QUERIES } from './queries';
