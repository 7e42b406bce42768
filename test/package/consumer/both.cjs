require('paramguard').addValidator('even', (value) => value % 2 === 0, { message: 'Not even' });

import('paramguard').then(({ safeValidate }) => {
  console.log(safeValidate({ count: 3 }, { count: { even: true } }).error.message);
});
