// Command roster is a self-hosted user service. Run `roster serve` to start it.
package main

import "github.com/roster/roster/cmd"

func main() { cmd.Main() }
