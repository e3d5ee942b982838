//go:build extra

package shop

type Shop struct{}

func (*Shop) Buy(items ...string) {}
func (*Shop) Close()              {}
func (*Shop) audit()              {}
func (Shop) IsOpen() bool         { return true }
