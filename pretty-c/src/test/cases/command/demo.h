int  f(void) ;
