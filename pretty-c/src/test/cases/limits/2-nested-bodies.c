void f(void){
if(a)
for(;;)
while(b)
c();
else
d();
if(x){
y();
}
if(x)y();
z();
do
z();
while(x);
z();
}
