const { addValidator } = require('paramguard');

module.exports = () => addValidator('even', (n) => n % 2 === 0, { message: 'Not even' });
