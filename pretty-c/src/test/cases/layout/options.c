void f(void){
if(a)
call(one,// first
two);
}
