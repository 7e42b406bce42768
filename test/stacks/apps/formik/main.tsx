import { createRoot } from 'react-dom/client';
import { GiftForm } from './gift-form';
import { OrderForm } from './order-form';

function save(data: unknown) {
  const output = document.body.appendChild(document.createElement('output'));
  output.textContent = JSON.stringify(data);
}

const root = document.querySelector('main')!;
createRoot(root).render(root.id === 'gift' ? <GiftForm save={save} /> : <OrderForm save={save} />);
