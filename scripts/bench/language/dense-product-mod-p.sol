// Fateman's product over Z/32003: two polynomials of 10,626 terms each.
ring r = 32003,(x,y,z,t),dp;
poly f = (1 + x + y + z + t)^20;
poly g = f * (f + 1);
size(f), size(g), g[size(g) div 2];
quit;
