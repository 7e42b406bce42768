// The order, with a function of the user's on one field or in each line. Every library calls these.
import { order, orderMisses } from './order.js';
import { withEach } from './support.js';

const CLOSED_ID = 999;
const RETIRED_SKU = 'SKU-RETIRED';

export const isOpen = (id) => id !== CLOSED_ID;
export const isOpenLater = async (id) => isOpen(id);
export const isOnSale = (sku) => sku !== RETIRED_SKU;
export const toReference = (id) => `order-${id}`;
export const toCents = (price) => Math.round(price * 100);

export const referencedOrder = (index) => ({ ...order(index), id: toReference(index + 1) });

export function orderInCents(index) {
  const { id, items } = order(index);
  return { id, items: items.map((item) => ({ ...item, price: toCents(item.price) })) };
}

const { items } = order(1);
export const closedOrderMisses = [...orderMisses, ...withEach(order(1), { id: [CLOSED_ID] })];
export const retiredItemMisses = [
  ...orderMisses,
  ...withEach(order(1), { items: [[...items, { ...items[0], sku: RETIRED_SKU }]] }),
];
