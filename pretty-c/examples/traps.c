/* Places where a space changes the program. All of them survive. */
#include <stdio.h>
#include <wchar.h>
#define SHOW(e)   printf("%s = %d\n", #e, e)

#if 0
Don't format this: it isn't C.
#endif

int main(void)
{
int x=5,*p=&x;
const wchar_t*wide=L"wide";
SHOW(x+1 * 2);   // the spaces here end up in a string
x=x- -x/ *p;   // not -- and not a comment
x+=0xE + 1;   // 0xE+1 would be one bad number
#ifdef BACKWARDS
for(int i=3;i>0;i--){
#else
for(int i=1;i<=3;i++){
#endif
x+=i;
}
printf("%d %zu\n",x,wcslen(wide));
return 0;
}
