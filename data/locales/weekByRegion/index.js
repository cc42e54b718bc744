module.exports = (name) => { switch (name) {
case 'und': return require('./und.json');
} };
