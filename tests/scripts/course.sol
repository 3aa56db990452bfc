// Exercises of a first course, with procedures written out.
LIB "primdec.lib";
option(redSB);
ring A=0,(x,y,z),lp;
poly f=x3yz+y5+z4+x3+xy2; f; leadmonom(f); leadexp(f); lead(f); leadcoef(f); f-lead(f);
ring A2=0,(x,y,z),Dp; poly f=imap(A,f); f; ring A3=0,(x,y,z),Wp(5,3,2); poly f=imap(A,f); f;
ring A4=(32003,a,b),(x,y),dp; number n=12345/6789; n; n^5; (a+b)^2/(a-b);
ring A5=(real,100),x,dp; number n=123456789.0; n^9; 1/n;
ring A6=(complex,30,j),x,dp; number n=123456789.0+0.0021*j; n^9;
ring A7=(2,a),x,dp; minpoly=a20+a3+1; number n=a+a2; n^5; 1/n;
ring A8=(8,a),x,dp; number n=a+a2; n^5; n; minpoly;
ring A9=real,(x,y),dp; 1.5*x+0.25; 1/3; number(2)/3; (x+0.1)^2; ringlist(A9); std(ideal(x2-2,y-0.5*x));
ring B9=(real,20),x,dp; B9; 1/3;  number(2)^100; 0.00001; 123456.789*x2; 1.0e-3; 2.5e+10; int(2.7); 1.0==1; 0.1+0.2; 0.5<0.6;
ring S=0,(a,b,c),lp; poly f=a+b+ab+c3; ring R=0,(x,y,z),dp; map F=S,x+y,x-y,z; poly g=F(f); g; ideal i=x+y,x-y,z; map G=S,i; G(f); F;
setring S; ideal J=a2,b-c; map H=R,a,b,c2; setring R; F(J); def FH=F(H); FH; typeof(FH); ideal Z; setring S; preimage(R,F,Z); ideal K=preimage(R,i,i); K;
setring R; qring Q=groebner(ideal(x2+y2-z5,z-x-y2)); poly f=z2+y2; poly g=z2+2x-2z-3z5+3x2+6y2; reduce(f-g,std(0)); Q;
ring r=0,(x,y,z),dp; ideal I=x10+x9y2,y8-x2y7; ideal J=std(I); J; poly f=x2y7+y14; reduce(f,J,1); NF(f,J); f=xy13+y12; reduce(f,J); matrix M=lift(I,f); M; f-M[1,1]*I[1]-M[2,1]*I[2];
ideal K=f,x2y7+y14; reduce(K,J,1); size(reduce(K,J));
ring r1=0,(t,x,y,z),dp; ideal I=t2+x2+y2+z2,t2+2x2-xy-z2,t+y3-z3; eliminate(I,t); ring r2=0,(t,x,y,z),(dp(1),dp(3)); ideal I=imap(r1,I); ideal J=std(I); J; ring r3=0,(t,x,y,z),(a(1),dp); std(imap(r1,I));
ring r4=0,(x,y,z),dp; ideal I=x5,xy3,y7,z3+xyz; poly f=x+y+z; ring r5=0,(t,x,y,z),dp; ideal I=imap(r4,I); poly f=imap(r4,f); I=I,1-t*f; std(I); setring r4; rad_con(f,I); radical(I);
ideal I1=x,y; ideal I2=y2,z; intersect(I1,I2); quotient(I1,I2); sat(ideal(x5z3,xyz,yz4),z); I1*I2; I1+I2; I1^3;
vector s1=[x2,y3,z]; vector s2=[xy,1,0]; vector s3=[0,x2-y2,z]; poly ff=xyz; module m=s1,s2-s1,ff*(s3-s1); m; print(m); std(m); nrows(m); matrix mm=m; mm[1,2]; module m2=mm; syz(m); dim(std(m));
matrix M[2][3]=1,x+y,z2,x,0,xyz; matrix N[3][3]=1,2,3,4,5,6,7,8,9; print(M*N); print(M+M); print(x*M); ideal(M); M[2,3]; M[2,3]=37; print(M); nrows(M),ncols(M); print(transpose(M)); print(M*transpose(M)); print(N-1); print(N*N*N);
module k=modulo(M,module([x,0],[0,y])); size(k)>0; print(freemodule(3)); print(concat(M,unitmat(2)));
ideal JJ=jacob(x3+y3+z3-3xyz); JJ; dim(std(JJ)); det(jacob(JJ)); matrix Hs=jacob(jacob(x2y+z3)); print(Hs); minor(Hs,2); wedge(Hs,3);
proc spol(poly f,poly g)
{
  poly l=lcm(leadmonom(f),leadmonom(g));
  return(l/lead(f)*f-l/lead(g)*g);
}
spol(x3y2-x2y3+x,3x4y+y2);
proc mydiv(poly f,ideal G)
"USAGE: mydiv(f,G)
RETURN: list"
{
 int s=size(G); int i,d; ideal q; q[s]=0; poly r; while(f!=0){ i=1; d=0; while((i<=s)&&(d==0)){ if(lead(f)/lead(G[i])!=0){q[i]=q[i]+lead(f)/lead(G[i]); f=f-lead(f)/lead(G[i])*G[i]; d=1;} else {i++;}} if(d==0){r=r+lead(f); f=f-lead(f);} } return(list(q,r));
}
mydiv(x2y+xy2+y2,ideal(xy-1,y2-1));
proc buch(ideal G){ list P; int i,j; for(i=1;i<size(G);i++){for(j=i+1;j<=size(G);j++){P=P+list(intvec(i,j));}} poly h; while(size(P)>0){ h=mydiv(spol(G[P[1][1]],G[P[1][2]]),G)[2]; P=delete(P,1); if(h!=0){G=G,h; for(i=1;i<size(G);i++){P=insert(P,intvec(i,size(G)),size(P));}}} return(G);} buch(ideal(x3-2xy,x2y-2y2+x));
proc newring(int n){ ring RR=0,x(1..n),lp; ideal I=maxideal(1); export I; return(RR);} def NR=newring(3); setring NR; I; setring r4;
proc usering(ideal I){ def br=basering; string s="ring h=("+charstr(br)+"),(@t,"+varstr(br)+"),dp;"; execute(s); ideal J=imap(br,I); J=homog(std(J),@t); J=subst(J,@t,0); setring br; return(imap(h,J));} usering(ideal(x2-y,x3-z));
proc rl(){ list L=ringlist(basering); L[2]=insert(L[2],"t",size(L[2])); L[3][1][2]=1:size(L[2]); def R=ring(L); setring R; t2+x; return(nvars(R));} rl();
proc rec(int n){ if(n==0){return(list());} list l=rec(n-1); l[n]=x^n; return(l);} rec(3);
proc mret(){return(x,ideal(y,z),"s");} def m1,m3,m4=mret(); m1;m3;m4; list ml=mret(); ml; mret();
proc pm(matrix A){return(ncols(A));} pm(I1); pm(m); pm(x); proc pi(ideal I){return(I);} pi(x); pi(M); pi(2); proc pmo(module M){return(M);} pmo(I1); pmo(s1); pmo(M);
proc pn(number n){return(n);} pn(2); pn(1/2); proc pp(poly p){return(typeof(p));} pp(1); proc pv(intvec v){v;} pv(3); proc pbi(bigint b){b;} pbi(3); proc pvec(vector v){v;} pvec(x);
matrix cf=coef(x2y+3xz+y,x); print(cf); int i; for(i=1;i<=ncols(cf);i++){cf[1,i],":",cf[2,i];}
poly p=(x+y+1)^3; for(i=1;i<=size(p);i++){string(i)+": "+string(p[i]);} p[size(p)]; p[2..4]; leadexp(p)[1];
ideal E; for(i=1;i<=3;i++){E[i]=var(i)^i;} E; ideal E2; for(i=1;i<=3;i++){E2=E2,var(i);} E2; simplify(E2,2); ideal E3; for(i=1;i<=3;i++){E3=E3+ideal(var(i));} E3;
matrix V[3][3]; int j; for(i=1;i<=3;i++){for(j=1;j<=3;j++){V[i,j]=var(i)^(j-1);}} print(V); factorize(det(V));
list F=factorize(x4y-y5); F[1]; F[2]; F[1][2]; size(F[1]); F[2][2];
print("text"); print(1); print(1..3); print(list(1,x)); print(x+1); print(ideal(0)); print(1/2); string(list(I1,2));
"a",1,x; "size:",size(I1); newline; ""; "x="+string(x)+newline+"y";
int n=3; ring big=0,(x(1..n),y(1..n)),dp; matrix X[2][n]=x(1..n),y(1..n); ideal I=minor(X,2); I; std(I); hilb(std(I)); degree(std(I)); x(n..1); ideal(x(1..n)); product(ideal(x(1..n)));
ring el=0,(x(1..3),s(1..3)),lp; ideal I=s(1)-x(1)-x(2)-x(3),s(2)-x(1)*x(2)-x(1)*x(3)-x(2)*x(3),s(3)-x(1)*x(2)*x(3); reduce(x(1)^4+x(2)^4+x(3)^4,std(I));
ring col=2,x(1..4),dp; ideal I; for(i=1;i<=4;i++){I=I+ideal(x(i)^2+x(i));} I=I,x(1)*x(2)+1; vdim(std(I)); kbase(std(I));
ring geo=(0,u1,u2,u3),(x1,x2,x3,x4),lp; ideal I=x2-u3,(x1-u1)*u3-x2*u2,x4*x1-x3*u3,x4*(u2-u1)-(x3-u1)*u3; std(I); reduce(x1^2-2*x1*x3-2*x4*x2+x2^2,std(I));
ring rob=(0,a,b),(c2,s2,c1,s1),lp; ideal I=c1*c2-s1*s2+c1-a,c1*s2+c2*s1+s1-b,c1^2+s1^2-1,c2^2+s2^2-1; std(I); normalize(std(I));
ring un=0,x,dp; gcd(x4-1,x6-1); extgcd(x4-1,x6-1); (x4-1)/(x-1); division(x4+1,x2+x); reduce(x4+1,std(x2+x)); diff(x5,x); factorize(x12-1); sqrfree(x5-x4-2x3+2x2+x-1); resultant(x3+2x+1,3x2+2,x); subst(x3+1,x,1/2);
proc e1(){ERROR("bad");} int keep=3; keep;
bigint bb=2; for(i=1;i<=7;i++){bb=bb*bb;} bb; bb mod 1000003; number nb=bb; nb*x; bigint(nb); factorial(25) div factorial(23); 2*bb/4;
number q=3/4; numerator(q)+denominator(q); int(q*4); q^-2; poly pq=q; leadcoef(pq)==q; absValue(-q); string(q);
ring cc=0,(x,y),(c,dp); module M=[x2,xy],[xy,y2],[x,1]; std(M); syz(M); reduce([x3,y],std(M)); lead(M); leadexp(M[3]); print(M); [x,y]*x; gen(2); vector(0); string(M); list L=M; L; syz(ideal(x,y));
ring cl=0,(x,y),(C,lp); module M=[x2,xy],[xy,y2],[x,1]; std(M); syz(M); ring cm=0,(x,y),(lp,c); module M=[x2,xy],[xy,y2],[x,1]; std(M); M;
