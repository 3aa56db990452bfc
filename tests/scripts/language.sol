// Integers, lists, strings and procedures, without a ring.
LIB "general.lib";
option(redSB);
int i=3; i; i++; i; i--; i; i=i*2; i; 7 div 2; 7 mod 2; 7%3; -7 div 2; 2^10; 2**3;
intvec v=1,2,3; v[2]; v+1; v-v; 2*v; v*2; -v; size(v); v[2..3]; v==v; v<v; v>0; v,v;
1-v;
transpose(v); v*transpose(v); transpose(v)*v;
intmat m[2][3]=1,2,3,4,5,6; m; print(m); m[1,2]; m[1..2,2]; m*v; transpose(m); m*transpose(m); nrows(m); ncols(m); size(m);
typeof(m*v); string(m); string(m*v);
intmat q=intmat(v,1,3); q; intmat e[3][1]=v; e; print(e);
bigintmat B[2][2]=1,2,3,400; B; print(B); B*B; transpose(B); B+B; B*2; B[1,2]; nrows(B); det(B); string(B); typeof(B[1,1]);
list k; k; size(k); k=k+list(1); k; k[4]=2; k; string(k); typeof(k[2]); size(k);
list e1=list(); e1; list e2=list(list()); e2; size(e2); list e3=list(),list(); e3;
string s="hello"; s[2]; s[2,3]; s[1..3]; size(s); s+" w"; s=="hello"; s<"i"; find(s,"l"); find(s,"l",4); s[1]="J"; s;
s[7]; s[4,5]+"|"; string t=s[2..4]; t; string(1,2,"a"); string(v,v);
"a\"b"; "a\\b"; "a\nb"; "tab\there";
(1,2)==(1,2); (1,2)!=(1,3); !1; not 0; 1 and 0; 1 or 0; 1<>2;
int a1,a2,a3=1,2,3; a1,a2,a3; (a1,a2)=(5,6); a1,a2; int z(1..3); z(2)=4; z(1..3);
intvec iv=1..5; iv[2..3]=9,8; iv; iv=iv,7; iv; iv[intvec(1,3)]; 5..1; 1:3; intvec z0; z0; z0[3]=1; z0;
for(i=1;i<=3;i=i+1){i;} for(i=3;i>0;i--){if(i==2){break;} i;} while(i<5){i++;} i;
if(i==5){"a";}else{"b";}
if(i==4){"a";}
else{if(i==5){"c";}else{"d";}}
proc p1(int a,int b){return(a+b,a-b);} p1(3,1); int u1,u2=p1(3,1); u1,u2; list L=p1(2,2); L;
proc p2{return(#[1]+#[2]);} p2(1,2);
proc p4="return(7);"; p4();
proc p5=p1; p5(1,1); typeof(p5); nameof(p5);
p1;
print(p1);
proc p6(proc f,int a){return(f(a,a));} p6(p1,4);
proc fac(int n){if(n<=1){return(1);} return(n*fac(n-1));} fac(10);
proc p7(){int loc=4; export(loc);} p7(); loc; kill loc; defined(loc);
proc p8(){int loc=4; exportto(Top,loc);} p8(); loc; Top::loc;
proc p9(list #){if(size(#)==0){#[1]=5;} #;} p9(); p9(1,2); p9(list());
proc pa(def x){typeof(x);} pa(1); pa("s"); pa(list(1,2));
proc pb(list l){size(l);} pb(list(1,2)); pb(3);
proc pc(x,y){x+y;} pc(1,2);
prime(100); primefactors(360); primefactors(bigint(2)^64+1); gcd(12,18); extgcd(12,18); extgcd(-4,6); extgcd(0,5); lcm(4,6); lcm(v); chinrem(intvec(1,2),intvec(3,5));
ASSUME(0,1==1); dbprint(1,v,m); dbprint("no");
1==1==1; 1<2<3; -2^2; 2*-3; 1 - -1; - - 1;
int big=2147483647; big; bigint bb=big; bb*bb; 100000000000000000000; typeof(100000000000000000000 div 10^5);
if(1)
{
"x";
}
else
{
"y";
}
if (defined(nosuch)) {kill nosuch;} if (v==v) {"same";} if (size(s)) {"t";}
1..3+1; (1..3)+1; (1..3)*2; intvec(1..2,5..6); size(1..4);
list sl=3,1,2; sort(sl); sort(intvec(3,1,2))[2]; sum(v); product(v); sum(m); sum(sl);
