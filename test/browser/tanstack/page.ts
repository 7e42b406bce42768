import { type DeepKeys, FieldApi } from '@tanstack/form-core';
import { blankRow, orderForm } from './form.js';

const form = orderForm(({ artwork, ...rest }) => {
  byId('sent').textContent = JSON.stringify({ ...rest, artwork: artwork.name });
});
form.mount();

function byId(id: string) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}`);
  return element;
}

function addInput(parent: string, name: DeepKeys<typeof form.state.values>, type = 'text') {
  const input = Object.assign(document.createElement('input'), { name, type });
  const problem = Object.assign(document.createElement('small'), { id: `${name} problem` });
  const label = document.createElement('label');
  label.append(name, input, problem);
  byId(parent).append(label);

  const field = new FieldApi({ form, name });
  field.mount();
  field.store.subscribe(() => {
    const { isTouched, errors } = field.state.meta;
    problem.textContent = isTouched ? errors.map((issue) => issue?.message).join(', ') : '';
  });
  input.addEventListener('input', () => {
    if (type === 'file') field.handleChange(input.files?.[0]);
    else field.handleChange(type === 'checkbox' ? input.checked : input.value);
  });
}

function addRow(index: number) {
  addInput('rows', `rows[${index}].item`);
  addInput('rows', `rows[${index}].qty`);
}

addRow(0);
addInput('rest', 'ships', 'checkbox');
addInput('rest', 'address');
addInput('rest', 'artwork', 'file');

byId('add').addEventListener('click', () => {
  form.pushFieldValue('rows', blankRow);
  addRow(form.state.values.rows.length - 1);
});
byId('send').addEventListener('click', () => form.handleSubmit());
