import paramguard = require('paramguard');

export const amount: number = paramguard.validate({}, { n: { required: true, type: 'integer' } }).n;
