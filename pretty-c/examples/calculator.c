/* A switch, a do, labels and bodies without braces, indented at random. */
#include <ctype.h>
#include <stdio.h>

int main( void ) {
        const char * p = "34+2*7-" ;
    int stack [ 16 ] , depth = 0 ;
  do {
if ( isdigit ( * p ) )
stack [ depth ++ ] = * p - '0' ;
      else if ( depth < 2 )
   goto underflow ;
else switch ( depth -- , * p ) {
   case '+' :
   stack [ depth - 1 ] += stack [ depth ] ; // the sum replaces both
   break ;
        case '-' :
stack [ depth ] = - stack [ depth ] ;
  stack [ depth - 1 ] += stack [ depth ] ;
      break ;
default : {
int product = stack [ depth - 1 ] *
stack [ depth ] ;
stack [ depth - 1 ] = product ;
}
}
      } while ( * ++ p ) ;
printf ( "%d\n" , stack [ 0 ] ) ;
    return 0 ;
    underflow :
return 1 ;
}
