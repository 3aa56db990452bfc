// Fateman's product over Q: two polynomials of 10,626 terms each.
ring r = 0,(x,y,z,t),dp;
poly f = (1 + x + y + z + t)^20;
poly g = f * (f + 1);
size(f), size(g), g[size(g) div 2];
quit;
