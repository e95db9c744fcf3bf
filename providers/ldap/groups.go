package ldap

import (
	"cmp"
	"fmt"
	"slices"

	goldap "github.com/go-ldap/ldap/v3"
)

// groupPage is below the default size limits of OpenLDAP and Active Directory.
const groupPage = 250

// groups returns the names of the person's groups, sorted. It returns nil when
// the entry has no memberOf and no search is set, since a directory that keeps
// no such attribute looks the same.
func (p *provider) groups(conn *goldap.Conn, person *goldap.Entry) ([]string, error) {
	read := p.listedGroups
	if p.groupFilter != "" {
		read = func(person *goldap.Entry) ([]string, error) { return p.searchGroups(conn, person) }
	}
	names, err := read(person)
	slices.Sort(names)
	return slices.Compact(names), err
}

// listedGroups names each group in memberOf by the first value in its DN.
func (p *provider) listedGroups(person *goldap.Entry) ([]string, error) {
	listed := person.GetEqualFoldAttributeValues(p.attribute.memberOf)
	if len(listed) == 0 {
		return nil, nil
	}
	names := []string{}
	for _, value := range listed {
		dn, err := goldap.ParseDN(value)
		if err != nil || len(dn.RDNs) == 0 {
			return nil, fmt.Errorf("%s holds %q, which is no distinguished name; check %s", p.attribute.memberOf, value, p.setting("MEMBER_OF_ATTRIBUTE"))
		}
		if p.groupBaseDN == nil || p.groupBaseDN.AncestorOfFold(dn) || p.groupBaseDN.EqualFold(dn) {
			names = append(names, dn.RDNs[0].Attributes[0].Value)
		}
	}
	return names, nil
}

// searchGroups fails rather than return some of the groups.
func (p *provider) searchGroups(conn *goldap.Conn, person *goldap.Entry) ([]string, error) {
	// The connection is now the person's, who may not be allowed to read groups.
	if err := p.bindSearchAccount(conn); err != nil {
		return nil, err
	}
	result, err := conn.SearchWithPaging(&goldap.SearchRequest{
		BaseDN:     cmp.Or(p.groupBaseDN, p.baseDN).String(),
		Scope:      goldap.ScopeWholeSubtree,
		Filter:     fill(p.groupFilter, map[string]string{"{dn}": person.DN, "{username}": person.GetEqualFoldAttributeValue(p.attribute.username)}),
		Attributes: []string{p.attribute.groupName},
	}, groupPage)
	if err != nil {
		return nil, fmt.Errorf("the search for groups failed: %w; check %s and %s", err, p.setting("GROUP_BASE_DN"), p.setting("GROUP_FILTER"))
	}
	names := []string{}
	for _, group := range result.Entries {
		if name := group.GetEqualFoldAttributeValue(p.attribute.groupName); name != "" {
			names = append(names, name)
		}
	}
	return names, nil
}
