// A planar arm with links of lengths 2 and 1 reaches for the point (2, 1).
// The shoulder is at the angle s, and the elbow is bent by t.
solve(2cos(s) + cos(s+t) = 2, 2sin(s) + sin(s+t) = 1);

// Only the pose with the elbow above the line to the hand.
solve(2cos(s) + cos(s+t) = 2, 2sin(s) + sin(s+t) = 1, sin(t) < 0);
