function fine(a, b) return a;
function wrong(a, a) return a;
