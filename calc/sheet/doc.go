// Package sheet is what every calculator is written in.
//
// A calculator declares its inputs, checks and values once, on a [Form]. Its
// method is one function that writes on a [Sheet] from top to bottom, like a
// hand calculation. Arithmetic on a [Q] gives the number and, when the working
// is wanted, the formula too, so what a report prints is what was computed.
//
// The sheet fails closed. A step that is not finite, a capacity that is not
// positive, a negative demand or a panic makes the result an error, never a pass.
package sheet
