package accounts

import "testing"

func TestThousandsOfCommonPasswordsAreLongEnoughToMatter(t *testing.T) {
	long := 0
	for password := range commonPasswords() {
		if len(password) >= 8 {
			long++
		}
	}
	if long < 3000 {
		t.Errorf("only %d common passwords have 8 characters or more", long)
	}
}
