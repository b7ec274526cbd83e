void f(void) {
x=a<=>b;
x=a===b||a!==b;
x=a>>>2; x>>>=1; x**=2; x&&=y; x:=1;
x=p->*m+s.*m+a?.b;
g(x=>y,a<>b);
run<<<1,2>>>(x);
s="text"_suffix+'c'_x+b"bytes";
// All of these are C.
x=a<-b+a**p+a---b; *p++=!~a;
x=a?:b;
printf("%"PRIu64"\n",n);
}
