int a;
a := 1;
// a remark
a = a % 2;
a == 3;
