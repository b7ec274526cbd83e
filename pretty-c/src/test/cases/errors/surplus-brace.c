void f(void){
b();}
c();
}
int  d ;
