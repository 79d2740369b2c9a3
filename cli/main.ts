console.log('countyline');
