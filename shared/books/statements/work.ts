/** Everything that needs the matcher, as one piece to load on demand. */
export { bookPlan } from './book-plan';
export { explain, matchWaiting } from './explaining';
export { planAgain, planPreview } from './last-plan';
export { unmatch } from './unmatching';
