module.exports = (name) => { switch (name) {
case 'calendarNames': return require('./calendarNames/index.js');
case 'currencies': return require('./currencies/index.js');
case 'currencySymbols': return require('./currencySymbols/index.js');
case 'dateTexts': return require('./dateTexts/index.js');
case 'localeLists': return require('./localeLists/index.js');
case 'localeNames': return require('./localeNames/index.js');
case 'numberSystems': return require('./numberSystems/index.js');
case 'numbers': return require('./numbers/index.js');
case 'shortZoneIds': return require('./shortZoneIds/index.js');
case 'timeTables': return require('./timeTables/index.js');
case 'timeTexts': return require('./timeTexts/index.js');
case 'week': return require('./week/index.js');
case 'weekByRegion': return require('./weekByRegion/index.js');
case 'zoneNames': return require('./zoneNames/index.js');
} };
