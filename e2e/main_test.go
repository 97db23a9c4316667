// Package e2e tests the built site and command as their users meet them.
// See package browsertest for the helpers.
package e2e
