void f(void){
a=(uInt)-1;
a=(total) - 1;
a=(x)-1;
}
DECLARE(first, Widget *w);
DECLARE(second, WIDTH * HEIGHT);
