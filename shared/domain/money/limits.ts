import { hundredths } from '#shared/core/money';

/**
 * Above this gross amount, a deal between firms must be paid through a bank (Entrepreneurs' Law,
 * art. 19; the limit dates from 2017-01-01) and, if it holds an item of annex 15, by split payment
 * (VAT Act, art. 108a ust. 1a, since 2019-11-01).
 */
export const LARGE_TRANSACTION = hundredths(15_000_00);
