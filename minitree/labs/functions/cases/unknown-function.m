function first() return 1;
function second() return third();
function third() return 3;
