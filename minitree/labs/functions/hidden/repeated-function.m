function f(a) return a;
function f(b) return b;
