import { z } from 'zod';
import * as fields from '../fields';

/** The fields that sales and purchase lines share. */
export const lineFields = z.object({
  itemId: fields.optionalReference,
  name: fields.text(512),
  unit: fields.optionalText(20),
  quantity: fields.quantity,
  price: fields.price,
  discount: fields.discount,
  rate: fields.text(10),
});
