  #  define SPELL(x)   #x
#define CHECK(c) report(SPELL(c), c)   /* leads to SPELL */
#define ALIAS SPELL
#define APPLY(f, x) f(x)
#define PLAIN(x) (x)
void f(void){
s=SPELL(a+b ,  c);
CHECK( a<b &&
f(a,b) );
s=ALIAS(a+b)+APPLY(SPELL,a+b)+PLAIN(a+b);
#if 0
    Prose, with { a brace, e.g. this-one.
#else
x=1;
#endif
      mail=me@home ;
s=f("what??/","a+b","??/");
in\
t  split=1+ \
        2;
int a??(1??)=??<1??!2??>;
}
