void f(void){
int a=1
if(a)
a++
else
a--;
return
}
