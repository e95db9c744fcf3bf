/*! Third-party licences: /licenses.txt */
var R,_o,Gu,Pe,Bt,Ja,Eo,za,Vo,Et,Ft,No,ca=Symbol.for("pv"),ja={},Za=[],Ku=/^m(i|n|o|s|text|space)$/,Vt=Array.isArray,Nt=Za.slice,Ve=Object.assign;function Ee(e){e&&e.parentNode&&e.remove()}function je(e,a,o){var r,s,n,u={},i=arguments.length;for(n in a)n=="key"?r=a[n]:n=="ref"&&typeof e!="function"?s=a[n]:u[n]=a[n];return i>2&&(u.children=i>3?Nt.call(arguments,2):o),fa(e,u,r,s,null)}function fa(e,a,o,r,s){var n={type:e,props:a,key:o,ref:r,__k:null,__:null,__b:0,__e:null,__c:null,constructor:ca,__v:s||++_o,__i:-1,__u:0};return!s&&R.vnode&&R.vnode(n),n}function p(e){return e.children}function Qa(e,a){this.props=e,this.context=a,this.__g=0}function Ne(e,a){if(a!=null){for(var o;a<e.__k.length;a++)if((o=e.__k[a])&&o.__e)return o.__e;if(typeof e.type!="function"||e.props.__P)return null}return e.__&&Ne(e.__,e.__i+1)}function _t(e){(8&e.__g||(e.__g|=8,Pe.push(e),Ja++))&&Bt==R.debounceRendering||((Bt=R.debounceRendering)||queueMicrotask)(Oo)}function Oo(){try{for(var e,a,o,r,s,n,u,i=1;Pe.length;)if(R.__k&&R.__k(),Pe.length>i&&Pe.sort(Eo),e=Pe.shift(),i=Pe.length,e&&8&e.__g&&(s=e.__P)&&(r=(a=e.__v).__e,n=[],u=[],(o=Ve({constructor:ca},a)).__v=a.__v+1,R.vnode&&R.vnode(o),Ht(s,o,a,e.__n,s.namespaceURI,32&a.__u?[r]:null,n,r||Ne(a),32&a.__u,u),o.__v=a.__v,o.__.__k[o.__i]=o,Ko(n,o,u),a.__=a.__e=null,o.__e!=r))for(;(o=o.__)&&o.__c&&!o.props.__P;)o.__e=null,o.__k.some(function(d){return d&&(o.__e=d.__e)})}finally{(Ja=Pe.length)&&(Bt||queueMicrotask)(Oo)}}function Ho(e,a,o,r,s,n,u,i,d,m,f){var L,h,l,C,T,P,b,w=r.__k||Za;for(Vt(a)||(a=[a]),d=zu(o,a,w,d,P=a.length),L=0;L<P;L++)(l=o.__k[L])!=null&&(h=~l.__i&&w[l.__i]||ja,l.__i=L,b=Ht(e,l,h,s,n,u,i,d,m,f),C=l.__e,(h.ref!=l.ref||8&h.__u)&&(h.ref&&Wt(h.ref,null,l,h),l.ref&&f.push(l.ref,l.__c||C,l)),T=T||C,!(4&l.__u)||l.__v&&d&&d==h.__e&&typeof l.type=="function"?typeof l.type=="function"&&b!==void 0?d=b:C&&(d=C.nextSibling):d=Wo(l,d,e,!h.__v),h.__&&(h.__=h.__e=null),l.__u&=-21);return o.__e=T,d}function zu(e,a,o,r,s){var n,u,i,d,m,f,L,h,l,C=o.length,T=C,P=0,b=0,w=e.__k=Array(s);for(n=0;n<s;n++)(u=a[n])!=null&&typeof u!="boolean"&&typeof u!="function"?(typeof u!="object"||u.constructor===String?u=w[n]=fa(null,u):Vt(u)?u=w[n]=fa(p,{children:u}):u.constructor===ca&&u.__b?u=w[n]=fa(u.type,u.props,u.key,u.ref,u.__v):w[n]=u,d=n+P,u.__=e,u.__b=e.__b+1,i=null,~(m=u.__i=Qu(u,o,d,T))&&(T--,(i=o[m])&&(i.__u|=2)),i&&i.__v?(u.__u|=16,m==d-1?P--:m==d+1?P++:m!=d&&(m>d?P--:P++,b=1)):(~m||(s>C?P--:s<C&&P++),typeof u.type!="function"&&(u.__u|=4))):w[n]=null;if(b){for(f=[],L=[],n=0;n<s;n++)if((u=w[n])&&16&u.__u){for(P=0,h=f.length;P<h;)f[l=P+h>>1]<u.__i?P=l+1:h=l;f[P]=u.__i,L[n]=P+1}for(P=f.length;n--;)L[n]&&(L[n]==P?P--:w[n].__u|=4)}if(T)for(n=0;n<C;n++)!(i=o[n])||2&i.__u||(i.__e==r&&(r=Ne(i)),Gt(i,i));return r}function Wo(e,a,o,r){var s,n,u,i,d;if(typeof e.type=="function"){if(e.props.__P)return a;if(s=e.__k)for(n=0;n<s.length;n++)(u=s[n])&&(u.__=e,a=Wo(u,a,o,!1));return a}for(a&&!a.parentNode&&(a=Ne(e))&&!a.parentNode&&(a=null),i=e.__e,d=a;d&&d.nodeType==8;)d=d.nextSibling;for(i!=d&&(!r&&o.moveBefore&&i.parentNode?o.moveBefore(i,a):o.insertBefore(i,a||null)),a=i;(a=a&&a.nextSibling)&&a.nodeType==8&&!a.data.startsWith("$s"););return a}function Ot(e,a){return a=a||[],e!=null&&typeof e!="boolean"&&(Vt(e)?e.some(function(o){Ot(o,a)}):a.push(e)),a}function Qu(e,a,o,r){var s,n=e.key,u=e.type,i=a[o],d=i&&!(2&i.__u);if(i===null&&n==null||d&&n==i.key&&u==i.type)return o;if(r>(d?1:0)){for(s=o-1;s>=0;s--)if((i=a[s])&&!(2&i.__u)&&n==i.key&&u==i.type)return s;for(s=o+1;s<a.length;s++)if((i=a[s])&&!(2&i.__u)&&n==i.key&&u==i.type)return s}return-1}function Fo(e,a,o){o==null&&(o=""),a[0]=="-"?e.setProperty(a,o):e[a]=o}function Ka(e,a,o,r,s){var n,u;if(a=="style")if(typeof o=="string")e.style.cssText=o;else{if(typeof r=="string"&&(e.style.cssText=r=""),r)for(a in r)o&&a in o||Fo(e.style,a);if(o)for(a in o)r&&o[a]===r[a]||Fo(e.style,a,o[a])}else if(a[0]=="o"&&a[1]=="n")typeof o!="function"&&(o=null),(e.__e||(e.__e={}))[a]=o,o&&typeof r=="function"||(u=Ft[a]||(Ft[a]=Xu(a)),(e.__a||(e.__a={}))[a]=Et,n=a!=(a=a.replace(Vo,"$1")),(a=a.slice(2))[0]<"a"&&(a=a.toLowerCase()),o?e.addEventListener(a,u,n):e.removeEventListener(a,u,n));else{if(s=="http://www.w3.org/2000/svg")a=a.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(a!="width"&&a!="height"&&a!="href"&&a!="list"&&a!="form"&&a!="tabIndex"&&a!="download"&&a!="rowSpan"&&a!="colSpan"&&a!="role"&&a!="popover"&&a in e)try{return void(e[a]=o??"")}catch{}if(typeof o=="function")return;o==null||o===!1&&a[4]!="-"?e.removeAttribute(a):e.setAttribute(a,a=="popover"&&o==1?"":o)}}function Xu(e){return function(a){var o=this.__e;if(o){if(o=o[e],a[za]==null)a[za]=Et++;else if(a[za]<this.__a[e])return;return o(R.event?R.event(a):a)}}}function Ht(e,a,o,r,s,n,u,i,d,m){var f,L,h,l,C,T,P,b,w,H,F,la,Ga,To,Fe,Uo,be,_e,Ce=a.type;if(a.constructor!==ca)return null;128&o.__u&&(d=32&o.__u,f=o.__c.__z)&&(a.__u|=d,L=n=[],f.nodeType==8?i=Xa(f,n):n.push(f),i=n[0]||i),(f=R.__b)&&f(a);e:if(typeof Ce=="function"){h=u.length;try{if(b=a.props,w=(f=Ce.prototype)&&f.render,H=(f=Ce.contextType)&&r[f.__c],F=f?H?H.props.value:f.__:r,(l=o.__c)?(a.__c=l,2&l.__g&&(l.__g|=1)):(w?a.__c=l=new Ce(b,F):(a.__c=l=new Qa(b,F),l.constructor=Ce,l.render=ju),H&&H.sub(l),l.state||(l.state={}),l.__n=r,l.__g|=8,l.__h=[],l.__k=[]),w&&(l.__s||(l.__s=l.state),Ce.getDerivedStateFromProps&&(l.__s==l.state&&(l.__s=Ve({},l.__s)),Ve(l.__s,Ce.getDerivedStateFromProps(b,l.__s)))),C=l.props,T=l.state,l.__v=a,o.__c){if(b!==C&&w&&!Ce.getDerivedStateFromProps&&l.componentWillReceiveProps&&l.componentWillReceiveProps(b,F),a.__v==o.__v&&!(8&l.__g)||!(4&l.__g)&&l.shouldComponentUpdate&&l.shouldComponentUpdate(b,l.__s,F)===!1){a.__v!=o.__v&&(l.props=b,l.state=l.__s,l.__g&=-9),a.__e=o.__e,a.__k=o.__k,a.__k.some(function(ce){ce&&(ce.__=a)}),Za.push.apply(l.__h,l.__k),l.__k=[],l.__h.length&&u.push(l),i=Ne(o);break e}l.componentWillUpdate&&l.componentWillUpdate(b,l.__s,F),w&&l.componentDidUpdate&&l.__h.push(function(){l.componentDidUpdate(C,T,P)})}else w&&!Ce.getDerivedStateFromProps&&l.componentWillMount&&l.componentWillMount(),w&&l.componentDidMount&&l.__h.push(l.componentDidMount);l.context=F,l.props=b,l.__P=e,l.__g&=-5,la=R.__r,Ga=w?1:25;do l.__g&=-9,la&&la(a),f=l.render(l.props,l.state=l.__s,l.context);while(8&l.__g&&--Ga);w&&(Za.push.apply(l.__h,l.__k),l.__k=[]),l.state=l.__s,l.getChildContext&&(r=Ve({},r,l.getChildContext())),w&&o.__c&&l.getSnapshotBeforeUpdate&&(P=l.getSnapshotBeforeUpdate(C,T)),To=f&&f.type===p&&f.key==null?f.props.children:f,b.__P&&(f=i,s=(e=b.__P).namespaceURI,d=n=null,o.props&&o.props.__P!=e&&(o.__k.some(function(ce){ce&&Gt(ce,ce)}),o.__k=null),i=o.__k&&Ne(o,0)),i=Ho(e,To,a,o,r,s,n,u,i,d,m),b.__P&&(a.__e=null,i=f),a.__u&=-161,L&&L.some(Ee),l.__h.length&&u.push(l),1&l.__g&&(l.__g&=-4)}catch(ce){if(u.length=h,a.__v=null,d||n)if(ce&&ce.then){if(a.__u|=128|d,n){for(~(be=n.indexOf(i||void 0))||(be=n.length);(_e=n[be-1])&&_e.nodeType==8;)be--;for(;be<n.length;be++)if(_e=n[be])if(n[be]=null,Fe){if(_e==Uo)break}else{if(_e.nodeType!=8)break;_e.data.startsWith("$s")&&(Uo=Xa(Fe=_e))}}if(!Fe){for(;i&&i.nodeType==8&&i.nextSibling;)i=i.nextSibling;Fe=i}(f=Xa(Fe=a.__c.__z||(a.__c.__z=Fe)))?(a.__e=Fe,i=f):a.__e=i,i=i&&i.nextSibling}else n&&n.some(Ee);else a.__e=o.__e;a.__k||(a.__k=o.__k||[]),a.__k.some(function(Bo){Bo&&(Bo.__=a)}),ce&&ce.then||Go(a),(f=o.__c)&&f.__v!=a&&((a.__c=f).__v=a),R.__e(ce,a,o)}}else i=a.__e=Ju(o.__e,a,o,r,s,n,u,d,m,e);return(f=R.diffed)&&f(a),i}function Xa(e,a){if(e&&e.nodeType==8&&e.data.startsWith("$s"))for(var o=1;e=e.nextSibling;){if(e.nodeType==8){if(e.data.startsWith("$s"))o++;else if(e.data.startsWith("/$s")&&!--o)return e}a&&a.push(e)}}function Go(e){e&&(e.__c&&(e.__c.__g|=4),e.__k&&e.__k.some(Go))}function Ko(e,a,o){for(var r=0;r<o.length;)Wt(o[r++],o[r++],o[r++]);R.__c&&R.__c(a,e),e.some(function(s){try{e=s.__h,s.__h=[],e.some(function(n){n.call(s)})}catch(n){R.__e(n,s.__v)}})}function Ju(e,a,o,r,s,n,u,i,d,m){var f,L,h,l,C,T,P,b,w=o.props||ja,H=a.props,F=a.type;if(F=="svg"?s="http://www.w3.org/2000/svg":F=="math"?s="http://www.w3.org/1998/Math/MathML":s||(s="http://www.w3.org/1999/xhtml"),n){for(f=0;f<n.length;f++)if((C=n[f])&&(F?C.localName==F:C.nodeType==3)){e=C,n[f]=null;break}}if(!e){if(b=m.ownerDocument||document,!F)return b.createTextNode(H);e=b.createElementNS(s,F,H.is?H:m),i&&(R.__m&&R.__m(a,n),i=!1),n=null}if(F){if(m=F=="template"&&e.content||e,n=F=="textarea"&&H.defaultValue!=null?null:n&&Nt.call(m.childNodes),!i&&n)for(w={},f=0;f<e.attributes.length;f++)w[(C=e.attributes[f]).name]=C.value;for(f in w)C=w[f],f=="dangerouslySetInnerHTML"?h=C:f=="children"||f in H||f=="value"&&"defaultValue"in H||f=="checked"&&"defaultChecked"in H||Ka(e,f,null,C,s);for(f in H)C=H[f],f=="children"?l=C:f=="dangerouslySetInnerHTML"?L=C:f=="value"?T=C:f=="checked"?P=C:i&&typeof C!="function"||w[f]===C||Ka(e,f,C,w[f],s);L?(i||h&&(L.__html==h.__html||L.__html==e.innerHTML)||(e.innerHTML=L.__html),a.__k=[]):(h&&(e.textContent=""),(F=="foreignObject"||s=="http://www.w3.org/1998/Math/MathML"&&Ku.test(F))&&(s="http://www.w3.org/1999/xhtml"),Ho(m,l,a,o,r,s,n,u,n?n[0]:o.__k&&Ne(o,0),i,d),n&&n.some(Ee)),i&&F!="textarea"||(f="value",F=="progress"&&T==null?e.removeAttribute(f):T==null||T===e[f]&&(F!="progress"||T)||Ka(e,f,T,w[f],s),f="checked",P!=null&&P!=e[f]&&Ka(e,f,P,w[f],s))}else w===H||i&&e.data==H||(e.data=H);return e}function Wt(e,a,o,r){try{typeof e=="function"?a?a.__x=e(a)||1:r&&(r=r.__c||r.__e)&&(a=r.__x)&&(r.__x=null,typeof a=="function"?a():e(null)):e.current=a}catch(s){R.__e(s,o)}}function Gt(e,a,o){var r,s,n,u;if(R.unmount&&R.unmount(e),!(r=e.ref)||r.current&&r.current!=e.__e||Wt(r,null,a,e),r=e.__c){if(r.componentWillUnmount)try{r.componentWillUnmount()}catch(i){R.__e(i,a)}r.__P=r.__n=null}if(r=e.__k)for(u=0;u<r.length;u++)r[u]&&Gt(r[u],a,typeof e.type!="function"||o&&!e.props.__P);o||((r=e.__c)&&(r=r.__z)&&(s=Xa(r,n=[]))&&(r==e.__e&&n.some(Ee),Ee(s),Ee(r)),Ee(e.__e)),e.__e=e.__c=e.__=null}function ju(e,a,o){return this.constructor(e,o)}function zo(e,a){var o,r,s,n;R.__&&R.__(e,a),a.nodeType==9&&(a=a.documentElement),r=(o=e&&32&e.__u)?null:a.__k,a.__k=fa(p,{children:[e]}),s=[],n=[],Ht(a,a.__k,r||ja,ja,a.namespaceURI,r?null:a.firstChild?Nt.call(a.childNodes):null,s,r?r.__e:a.firstChild,o,n),Ko(s,a.__k,n),a.__k.props.children=null}function Ya(e){function a(o){var r,s;return this.getChildContext||(r=new Set,(s={})[a.__c]=this,this.getChildContext=function(){return s},this.shouldComponentUpdate=function(n){this.props.value!=n.value&&r.forEach(function(u){u.__g|=4,_t(u)})},this.sub=function(n){r.add(n);var u=n.componentWillUnmount;n.componentWillUnmount=function(){r.delete(n),u&&u.call(n)}}),o.children}return a.__c="__cC"+No++,a.__=e,a.Provider=(a.Consumer=function(o,r){return o.children(r)}).contextType=a,a}R={__e:function(e,a,o,r){for(var s,n,u;a=a.__;)if((s=a.__c)&&(a=s.__v)&&!(1&s.__g)){s.__g|=4;try{if((u=(n=s.constructor)&&n.getDerivedStateFromError)&&s.setState(n.getDerivedStateFromError(e)),s.componentDidCatch&&(s.componentDidCatch(e,r||{}),u=1),u&&8&s.__g)return void(s.__g|=2)}catch(i){e=i}}throw Ja=0,e}},_o=0,Gu=function(e){return e!=null&&e.constructor===ca},Qa.prototype.setState=function(e,a){var o=this.__s;o&&o!=this.state||(o=this.__s=Ve({},this.state)),typeof e=="function"&&(e=e(Ve({},o),this.props)),e&&(Ve(o,e),this.__v&&(a&&this.__k.push(a),_t(this)))},Qa.prototype.forceUpdate=function(e){this.__v&&(this.__g|=4,e&&this.__h.push(e),_t(this))},Qa.prototype.render=p,Pe=[],Ja=0,Eo=function(e,a){return e.__v.__b-a.__v.__b},za=Symbol(),Vo=/(PointerCapture)$|Capture$/i,Et=0,Ft={},No=0;var g=class extends String{__apiType;value;__meta__;constructor(a,o){super(a),this.value=a,this.__meta__=o}toString(){return this.value}},Qo=new g(`
    fragment Person on User {
  id
  username
  email
  displayName
  firstName
  lastName
}
    `,{fragmentName:"Person"}),Xo=new g(`
    fragment Profile on User {
  ...Person
  pendingEmail
  emailVerified
  picture
  pubkey
}
    fragment Person on User {
  id
  username
  email
  displayName
  firstName
  lastName
}`,{fragmentName:"Profile"}),Jo=new g(`
    fragment Managed on User {
  ...Profile
  role
  adminGrantedBy
  adminExpiresAt
  status
  provider
  scimManaged
  hasPassword
  mustChangePassword
  mfaEnabled
  mfaRequired
  totpEnabled
  recoveryCodesLeft
  passkeys {
    id
  }
  externalId
  appRoles
  extensions
  subscriptions
  metadata
  subdomainLimit
  createdAt
  updatedAt
  lastLoginAt
}
    fragment Person on User {
  id
  username
  email
  displayName
  firstName
  lastName
}
fragment Profile on User {
  ...Person
  pendingEmail
  emailVerified
  picture
  pubkey
}`,{fragmentName:"Managed"}),jo=new g(`
    fragment Event on AuditEvent {
  id
  action
  actorId
  actorName
  targetId
  targetName
  ip
  changes
  createdAt
}
    `,{fragmentName:"Event"}),Zo=new g(`
    fragment Progress on LoginResult {
  status
  challenge
  factors
}
    `,{fragmentName:"Progress"}),Yo=new g(`
    fragment Place on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}
    `,{fragmentName:"Place"}),er=new g(`
    fragment Wallet on Wallet {
  id
  name
  currency
  balance
  deletedAt
}
    `,{fragmentName:"Wallet"}),ar=new g(`
    query OwnProfile {
  viewer {
    ...Profile
  }
}
    fragment Person on User {
  id
  username
  email
  displayName
  firstName
  lastName
}
fragment Profile on User {
  ...Person
  pendingEmail
  emailVerified
  picture
  pubkey
}`),tr=new g(`
    mutation UpdateProfile($input: UpdateProfileInput!) {
  updateProfile(input: $input) {
    id
  }
}
    `),or=new g(`
    mutation BeginIdentityLink($provider: String!, $codeChallenge: String!, $returnTo: String!) {
  beginIdentityLink(
    provider: $provider
    codeChallenge: $codeChallenge
    returnTo: $returnTo
  ) {
    url
  }
}
    `),rr=new g(`
    mutation CompleteIdentityLink($code: String!, $codeVerifier: String!) {
  completeIdentityLink(code: $code, codeVerifier: $codeVerifier) {
    id
  }
}
    `),sr=new g(`
    query Factors {
  viewer {
    hasPassword
    mfaEnabled
    totpEnabled
    recoveryCodesLeft
    passkeys {
      id
      name
      createdAt
      lastUsedAt
    }
  }
}
    `),nr=new g(`
    mutation DisableTotp {
  disableTotp {
    id
  }
}
    `),ur=new g(`
    mutation RegenerateRecoveryCodes {
  regenerateRecoveryCodes {
    codes
  }
}
    `),ir=new g(`
    mutation RenamePasskey($id: ID!, $name: String!) {
  renamePasskey(id: $id, name: $name) {
    id
  }
}
    `),dr=new g(`
    mutation RemovePasskey($id: ID!) {
  removePasskey(id: $id) {
    id
  }
}
    `),lr=new g(`
    mutation SendVerificationEmail {
  sendVerificationEmail
}
    `),fr=new g(`
    mutation ChangePassword($currentPassword: String, $newPassword: String!) {
  changePassword(currentPassword: $currentPassword, newPassword: $newPassword) {
    id
  }
}
    `),cr=new g(`
    mutation BeginTotp {
  beginTotp {
    secret
    qrCodeDataUrl
  }
}
    `),pr=new g(`
    mutation ConfirmTotp($code: String!) {
  confirmTotp(code: $code) {
    codes
  }
}
    `),mr=new g(`
    mutation AddPasskey($ceremony: String!, $response: JSON!, $name: String!) {
  addPasskey(ceremony: $ceremony, response: $response, name: $name) {
    recoveryCodes {
      codes
    }
  }
}
    `),gr=new g(`
    query Name($id: ID!) {
  user(id: $id) {
    ...Person
  }
}
    fragment Person on User {
  id
  username
  email
  displayName
  firstName
  lastName
}`),xr=new g(`
    query Stats {
  userStats {
    totalUsers
    adminUsers
    activeUsers
    deactivatedUsers
    deletedUsers
    mfaUsers
    ssoUsers
    signups {
      day
      count
    }
  }
}
    `),hr=new g(`
    query Status {
  systemStatus {
    version
    database
    startedAt
    providers {
      name
      healthy
      problem
    }
  }
}
    `),Lr=new g(`
    query Group($id: ID!) {
  group(id: $id) {
    id
    name
    description
    members(first: 0) {
      totalCount
    }
  }
}
    `),yr=new g(`
    query Members($id: ID!, $after: String) {
  group(id: $id) {
    members(first: 25, after: $after) {
      pageInfo {
        ...Place
      }
      nodes {
        ...Person
      }
    }
  }
}
    fragment Person on User {
  id
  username
  email
  displayName
  firstName
  lastName
}
fragment Place on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`),Ir=new g(`
    mutation UpdateGroup($id: ID!, $name: String!, $description: String) {
  updateGroup(id: $id, name: $name, description: $description) {
    id
  }
}
    `),Sr=new g(`
    mutation DeleteGroup($id: ID!) {
  deleteGroup(id: $id)
}
    `),Cr=new g(`
    query Groups($search: String, $first: Int, $after: String, $last: Int, $before: String) {
  groups(
    search: $search
    first: $first
    after: $after
    last: $last
    before: $before
  ) {
    totalCount
    pageInfo {
      ...Place
    }
    nodes {
      id
      name
      description
      members(first: 0) {
        totalCount
      }
    }
  }
}
    fragment Place on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`),wr=new g(`
    mutation CreateGroup($name: String!, $description: String) {
  createGroup(name: $name, description: $description) {
    id
  }
}
    `),kr=new g(`
    query User($id: ID!) {
  user(id: $id) {
    ...Managed
  }
}
    fragment Managed on User {
  ...Profile
  role
  adminGrantedBy
  adminExpiresAt
  status
  provider
  scimManaged
  hasPassword
  mustChangePassword
  mfaEnabled
  mfaRequired
  totpEnabled
  recoveryCodesLeft
  passkeys {
    id
  }
  externalId
  appRoles
  extensions
  subscriptions
  metadata
  subdomainLimit
  createdAt
  updatedAt
  lastLoginAt
}
fragment Person on User {
  id
  username
  email
  displayName
  firstName
  lastName
}
fragment Profile on User {
  ...Person
  pendingEmail
  emailVerified
  picture
  pubkey
}`),br=new g(`
    mutation UpdateUser($id: ID!, $input: UpdateUserInput!) {
  updateUser(id: $id, input: $input) {
    id
  }
}
    `),Pr=new g(`
    mutation SetUserPassword($id: ID!, $password: String!, $mustChange: Boolean!) {
  setUserPassword(id: $id, password: $password, mustChange: $mustChange) {
    id
  }
}
    `),Dr=new g(`
    mutation ResetMfa($userId: ID!) {
  resetMfa(userId: $userId) {
    id
  }
}
    `),Ar=new g(`
    mutation LinkIdentity($userId: ID!, $identity: IdentityInput!) {
  linkIdentity(userId: $userId, identity: $identity) {
    id
  }
}
    `),vr=new g(`
    query Users($filter: UserFilter, $orderBy: UserOrder, $first: Int, $after: String, $last: Int, $before: String) {
  users(
    filter: $filter
    orderBy: $orderBy
    first: $first
    after: $after
    last: $last
    before: $before
  ) {
    pageInfo {
      ...Place
    }
    nodes {
      ...Person
      role
      status
      lastLoginAt
      createdAt
    }
  }
}
    fragment Person on User {
  id
  username
  email
  displayName
  firstName
  lastName
}
fragment Place on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`),Mr=new g(`
    query UserTotal($filter: UserFilter) {
  users(filter: $filter, first: 0) {
    totalCount
  }
}
    `),Rr=new g(`
    query Events($filter: AuditFilter, $first: Int, $after: String, $last: Int, $before: String) {
  auditEvents(
    filter: $filter
    first: $first
    after: $after
    last: $last
    before: $before
  ) {
    pageInfo {
      ...Place
    }
    nodes {
      ...Event
    }
  }
}
    fragment Event on AuditEvent {
  id
  action
  actorId
  actorName
  targetId
  targetName
  ip
  changes
  createdAt
}
fragment Place on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`),$r=new g(`
    mutation DeactivateUser($id: ID!) {
  deactivateUser(id: $id) {
    id
  }
}
    `),qr=new g(`
    mutation RestoreUser($id: ID!) {
  restoreUser(id: $id) {
    id
  }
}
    `),Tr=new g(`
    mutation DeleteUser($id: ID!, $hard: Boolean!) {
  deleteUser(id: $id, hard: $hard) {
    id
  }
}
    `),Ur=new g(`
    query Holdings($id: ID!) {
  user(id: $id) {
    identities {
      id
    }
    groups(first: 0) {
      totalCount
    }
    wallets(includeDeleted: true, first: 0) {
      totalCount
    }
    subdomains(first: 0) {
      totalCount
    }
    apiKeys(first: 0) {
      totalCount
    }
    presharedKeys(first: 0) {
      totalCount
    }
  }
}
    `),Br=new g(`
    mutation AddMembers($id: ID!, $userIds: [ID!]!) {
  addGroupMembers(id: $id, userIds: $userIds) {
    id
  }
}
    `),Fr=new g(`
    mutation RemoveMembers($id: ID!, $userIds: [ID!]!) {
  removeGroupMembers(id: $id, userIds: $userIds) {
    id
  }
}
    `),_r=new g(`
    query GroupsOfUser($id: ID!, $after: String) {
  user(id: $id) {
    groups(first: 10, after: $after) {
      pageInfo {
        ...Place
      }
      nodes {
        id
        name
      }
    }
  }
}
    fragment Place on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`),Er=new g(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    ...Person
  }
}
    fragment Person on User {
  id
  username
  email
  displayName
  firstName
  lastName
}`),Vr=new g(`
    mutation CreateResetLink($userId: ID!) {
  createPasswordResetLink(userId: $userId) {
    url
    expiresAt
  }
}
    `),Nr=new g(`
    query FindUsers($search: String) {
  found: users(filter: {search: $search}, first: 6) {
    nodes {
      ...Person
    }
  }
}
    fragment Person on User {
  id
  username
  email
  displayName
  firstName
  lastName
}`),Or=new g(`
    query FindGroups($search: String) {
  found: groups(search: $search, first: 6) {
    nodes {
      id
      name
    }
  }
}
    `),Hr=new g(`
    query GroupNames {
  groups(first: 100) {
    nodes {
      id
      name
    }
  }
}
    `),Wr=new g(`
    mutation Login($identifier: String!, $password: String!, $provider: String) {
  login(
    identifier: $identifier
    password: $password
    provider: $provider
    cookie: true
  ) {
    ...Progress
  }
}
    fragment Progress on LoginResult {
  status
  challenge
  factors
}`),Gr=new g(`
    query ReturnUrl($returnTo: String!) {
  returnUrl(returnTo: $returnTo)
}
    `),Kr=new g(`
    mutation CreateLoginCode($codeChallenge: String!, $returnTo: String!) {
  createLoginCode(codeChallenge: $codeChallenge, returnTo: $returnTo) {
    url
  }
}
    `),zr=new g(`
    mutation RequestPasswordReset($identifier: String!) {
  requestPasswordReset(identifier: $identifier)
}
    `),Qr=new g(`
    mutation ResetPassword($token: String!, $newPassword: String!) {
  resetPassword(token: $token, newPassword: $newPassword, cookie: true) {
    ...Progress
  }
}
    fragment Progress on LoginResult {
  status
  challenge
  factors
}`),Xr=new g(`
    mutation VerifyEmail($token: String!) {
  verifyEmail(token: $token)
}
    `),Jr=new g(`
    mutation LoginWithLink($token: String!) {
  loginWithLink(token: $token, cookie: true) {
    ...Progress
  }
}
    fragment Progress on LoginResult {
  status
  challenge
  factors
}`),jr=new g(`
    mutation Reauthenticate($password: String!, $code: String) {
  reauthenticate(password: $password, code: $code) {
    status
  }
}
    `),Zr=new g(`
    mutation ReauthenticateWithPasskey($ceremony: String!, $response: JSON!) {
  reauthenticateWithPasskey(ceremony: $ceremony, response: $response) {
    status
  }
}
    `),Yr=new g(`
    mutation BeginReauthentication {
  beginReauthentication(returnTo: "/reauthenticate?back") {
    url
  }
}
    `),es=new g(`
    mutation CompleteSetup($token: String!, $input: RegisterInput!) {
  completeSetup(token: $token, input: $input, cookie: true) {
    ...Progress
  }
}
    fragment Progress on LoginResult {
  status
  challenge
  factors
}`),as=new g(`
    mutation Register($input: RegisterInput!) {
  register(input: $input, cookie: true) {
    ...Progress
  }
}
    fragment Progress on LoginResult {
  status
  challenge
  factors
}`),ts=new g(`
    mutation CompleteMfa($challenge: String!, $code: String!) {
  completeMfa(challenge: $challenge, code: $code, cookie: true) {
    ...Progress
  }
}
    fragment Progress on LoginResult {
  status
  challenge
  factors
}`),os=new g(`
    mutation CompletePasskeyLogin($ceremony: String!, $response: JSON!) {
  completePasskeyLogin(ceremony: $ceremony, response: $response, cookie: true) {
    ...Progress
  }
}
    fragment Progress on LoginResult {
  status
  challenge
  factors
}`),rs=new g(`
    mutation BeginPasskeyLogin($challenge: String) {
  beginPasskeyLogin(challenge: $challenge) {
    ceremony
    options
  }
}
    `),ss=new g(`
    mutation BeginPasskeyRegistration {
  beginPasskeyRegistration {
    ceremony
    options
  }
}
    `),ns=new g(`
    query Session {
  features {
    registration
    mail
    passkeys
    playground
    setupRequired
  }
  authProviders {
    name
    label
    flow
    loginUrl
  }
  passwordPolicy {
    minLength
    requireLetterDigitSymbol
  }
  credential {
    status
    challenge
    factors
    provider
  }
  viewer {
    ...Person
    role
    isAdmin
    hasPassword
    mfaEnabled
    passkeys {
      id
    }
  }
}
    fragment Person on User {
  id
  username
  email
  displayName
  firstName
  lastName
}`),us=new g(`
    mutation Logout {
  logout {
    redirectUrl
  }
}
    `),is=new g(`
    query Identities($id: ID!) {
  user(id: $id) {
    identities {
      id
      provider
      subject
      email
      lastLoginAt
    }
  }
}
    `),ds=new g(`
    mutation UnlinkIdentity($id: ID!) {
  unlinkIdentity(id: $id) {
    id
  }
}
    `),ls=new g(`
    query ApiKeys($id: ID!, $after: String) {
  user(id: $id) {
    apiKeys(first: 10, after: $after) {
      pageInfo {
        ...Place
      }
      nodes {
        id
        name
        prefix
        scopes
        expiresAt
        lastUsedAt
        revokedAt
      }
    }
  }
}
    fragment Place on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`),fs=new g(`
    query PresharedKeys($id: ID!, $after: String) {
  user(id: $id) {
    presharedKeys(first: 10, after: $after) {
      pageInfo {
        ...Place
      }
      nodes {
        id
        label
        prefix
        expiresAt
        revokedAt
        client {
          name
          lastSeenAt
        }
      }
    }
  }
}
    fragment Place on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`),cs=new g(`
    mutation CreateApiKey($input: CreateApiKeyInput!) {
  createApiKey(input: $input) {
    secret
  }
}
    `),ps=new g(`
    mutation RevokeApiKey($id: ID!) {
  revokeApiKey(id: $id) {
    id
  }
}
    `),ms=new g(`
    mutation CreatePresharedKey($userId: ID!, $label: String!, $expiresAt: Time) {
  createPresharedKey(userId: $userId, label: $label, expiresAt: $expiresAt) {
    secret
  }
}
    `),gs=new g(`
    mutation RevokePresharedKey($id: ID!) {
  revokePresharedKey(id: $id) {
    id
  }
}
    `),xs=new g(`
    query Sessions($id: ID!, $after: String) {
  user(id: $id) {
    sessions(first: 10, after: $after) {
      pageInfo {
        ...Place
      }
      nodes {
        id
        provider
        current
        ip
        userAgent
        createdAt
        lastSeenAt
      }
    }
  }
}
    fragment Place on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`),hs=new g(`
    mutation RevokeSession($id: ID!) {
  revokeSession(id: $id)
}
    `),Ls=new g(`
    mutation RevokeSessions($userId: ID!) {
  revokeSessions(userId: $userId)
}
    `),ys=new g(`
    query Subdomains($id: ID!, $after: String) {
  user(id: $id) {
    subdomains(first: 10, after: $after) {
      pageInfo {
        ...Place
      }
      nodes {
        id
        name
        createdAt
      }
    }
  }
}
    fragment Place on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`),Is=new g(`
    mutation ClaimSubdomain($userId: ID!, $name: String!) {
  claimSubdomain(userId: $userId, name: $name) {
    id
  }
}
    `),Ss=new g(`
    mutation ReleaseSubdomain($id: ID!) {
  releaseSubdomain(id: $id)
}
    `),Cs=new g(`
    query Wallets($id: ID!, $after: String) {
  user(id: $id) {
    wallets(includeDeleted: true, first: 10, after: $after) {
      pageInfo {
        ...Place
      }
      nodes {
        ...Wallet
      }
    }
  }
}
    fragment Place on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}
fragment Wallet on Wallet {
  id
  name
  currency
  balance
  deletedAt
}`),ws=new g(`
    query Ledger($id: ID!, $after: String) {
  node(id: $id) {
    ... on Wallet {
      entries(first: 10, after: $after) {
        pageInfo {
          ...Place
        }
        nodes {
          id
          amount
          balanceAfter
          memo
          createdAt
        }
      }
    }
  }
}
    fragment Place on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`),ks=new g(`
    mutation CreateWallet($userId: ID!, $name: String!, $currency: String!) {
  createWallet(userId: $userId, name: $name, currency: $currency) {
    id
  }
}
    `),bs=new g(`
    mutation RenameWallet($id: ID!, $name: String!) {
  renameWallet(id: $id, name: $name) {
    id
  }
}
    `),Ps=new g(`
    mutation DeleteWallet($id: ID!) {
  deleteWallet(id: $id) {
    id
  }
}
    `),Ds=new g(`
    mutation RestoreWallet($id: ID!) {
  restoreWallet(id: $id) {
    id
  }
}
    `),As=new g(`
    mutation UpdateBalance($input: UpdateWalletBalanceInput!) {
  updateWalletBalance(input: $input) {
    id
  }
}
    `);var Yu={"query OwnProfile { viewer { ...Profile } }":ar,"mutation UpdateProfile($input: UpdateProfileInput!) { updateProfile(input: $input) { id } }":tr,"\n  mutation BeginIdentityLink($provider: String!, $codeChallenge: String!, $returnTo: String!) {\n    beginIdentityLink(provider: $provider, codeChallenge: $codeChallenge, returnTo: $returnTo) { url }\n  }\n":or,"\n  mutation CompleteIdentityLink($code: String!, $codeVerifier: String!) { completeIdentityLink(code: $code, codeVerifier: $codeVerifier) { id } }\n":rr,"\n  query Factors { viewer { hasPassword mfaEnabled totpEnabled recoveryCodesLeft passkeys { id name createdAt lastUsedAt } } }\n":sr,"mutation DisableTotp { disableTotp { id } }":nr,"mutation RegenerateRecoveryCodes { regenerateRecoveryCodes { codes } }":ur,"mutation RenamePasskey($id: ID!, $name: String!) { renamePasskey(id: $id, name: $name) { id } }":ir,"mutation RemovePasskey($id: ID!) { removePasskey(id: $id) { id } }":dr,"mutation SendVerificationEmail { sendVerificationEmail }":lr,"\n  mutation ChangePassword($currentPassword: String, $newPassword: String!) {\n    changePassword(currentPassword: $currentPassword, newPassword: $newPassword) { id }\n  }\n":fr,"mutation BeginTotp { beginTotp { secret qrCodeDataUrl } }":cr,"mutation ConfirmTotp($code: String!) { confirmTotp(code: $code) { codes } }":pr,"\n  mutation AddPasskey($ceremony: String!, $response: JSON!, $name: String!) {\n    addPasskey(ceremony: $ceremony, response: $response, name: $name) { recoveryCodes { codes } }\n  }\n":mr,"query Name($id: ID!) { user(id: $id) { ...Person } }":gr,"\n  query Stats {\n    userStats { totalUsers adminUsers activeUsers deactivatedUsers deletedUsers mfaUsers ssoUsers signups { day count } }\n  }\n":xr,"query Status { systemStatus { version database startedAt providers { name healthy problem } } }":hr,"query Group($id: ID!) { group(id: $id) { id name description members(first: 0) { totalCount } } }":Lr,"\n  query Members($id: ID!, $after: String) { group(id: $id) { members(first: 25, after: $after) { pageInfo { ...Place } nodes { ...Person } } } }\n":yr,"\n  mutation UpdateGroup($id: ID!, $name: String!, $description: String) { updateGroup(id: $id, name: $name, description: $description) { id } }\n":Ir,"mutation DeleteGroup($id: ID!) { deleteGroup(id: $id) }":Sr,"\n  query Groups($search: String, $first: Int, $after: String, $last: Int, $before: String) {\n    groups(search: $search, first: $first, after: $after, last: $last, before: $before) {\n      totalCount\n      pageInfo { ...Place }\n      nodes { id name description members(first: 0) { totalCount } }\n    }\n  }\n":Cr,"mutation CreateGroup($name: String!, $description: String) { createGroup(name: $name, description: $description) { id } }":wr,"\n  fragment Managed on User {\n    ...Profile\n    role adminGrantedBy adminExpiresAt status provider scimManaged\n    hasPassword mustChangePassword mfaEnabled mfaRequired totpEnabled recoveryCodesLeft passkeys { id }\n    externalId appRoles extensions subscriptions metadata subdomainLimit\n    createdAt updatedAt lastLoginAt\n  }\n":Jo,"query User($id: ID!) { user(id: $id) { ...Managed } }":kr,"mutation UpdateUser($id: ID!, $input: UpdateUserInput!) { updateUser(id: $id, input: $input) { id } }":br,"\n  mutation SetUserPassword($id: ID!, $password: String!, $mustChange: Boolean!) { setUserPassword(id: $id, password: $password, mustChange: $mustChange) { id } }\n":Pr,"mutation ResetMfa($userId: ID!) { resetMfa(userId: $userId) { id } }":Dr,"mutation LinkIdentity($userId: ID!, $identity: IdentityInput!) { linkIdentity(userId: $userId, identity: $identity) { id } }":Ar,"\n  query Users($filter: UserFilter, $orderBy: UserOrder, $first: Int, $after: String, $last: Int, $before: String) {\n    users(filter: $filter, orderBy: $orderBy, first: $first, after: $after, last: $last, before: $before) {\n      pageInfo { ...Place }\n      nodes { ...Person role status lastLoginAt createdAt }\n    }\n  }\n":vr,"query UserTotal($filter: UserFilter) { users(filter: $filter, first: 0) { totalCount } }":Mr,"fragment Event on AuditEvent { id action actorId actorName targetId targetName ip changes createdAt }":jo,"\n  query Events($filter: AuditFilter, $first: Int, $after: String, $last: Int, $before: String) {\n    auditEvents(filter: $filter, first: $first, after: $after, last: $last, before: $before) { pageInfo { ...Place } nodes { ...Event } }\n  }\n":Rr,"mutation DeactivateUser($id: ID!) { deactivateUser(id: $id) { id } }":$r,"mutation RestoreUser($id: ID!) { restoreUser(id: $id) { id } }":qr,"mutation DeleteUser($id: ID!, $hard: Boolean!) { deleteUser(id: $id, hard: $hard) { id } }":Tr,"\n  query Holdings($id: ID!) {\n    user(id: $id) {\n      identities { id }\n      groups(first: 0) { totalCount }\n      wallets(includeDeleted: true, first: 0) { totalCount }\n      subdomains(first: 0) { totalCount }\n      apiKeys(first: 0) { totalCount }\n      presharedKeys(first: 0) { totalCount }\n    }\n  }\n":Ur,"mutation AddMembers($id: ID!, $userIds: [ID!]!) { addGroupMembers(id: $id, userIds: $userIds) { id } }":Br,"mutation RemoveMembers($id: ID!, $userIds: [ID!]!) { removeGroupMembers(id: $id, userIds: $userIds) { id } }":Fr,"\n  query GroupsOfUser($id: ID!, $after: String) { user(id: $id) { groups(first: 10, after: $after) { pageInfo { ...Place } nodes { id name } } } }\n":_r,"mutation CreateUser($input: CreateUserInput!) { createUser(input: $input) { ...Person } }":Er,"mutation CreateResetLink($userId: ID!) { createPasswordResetLink(userId: $userId) { url expiresAt } }":Vr,"query FindUsers($search: String) { found: users(filter: { search: $search }, first: 6) { nodes { ...Person } } }":Nr,"query FindGroups($search: String) { found: groups(search: $search, first: 6) { nodes { id name } } }":Or,"query GroupNames { groups(first: 100) { nodes { id name } } }":Hr,"\n  mutation Login($identifier: String!, $password: String!, $provider: String) {\n    login(identifier: $identifier, password: $password, provider: $provider, cookie: true) { ...Progress }\n  }\n":Wr,"query ReturnUrl($returnTo: String!) { returnUrl(returnTo: $returnTo) }":Gr,"\n  mutation CreateLoginCode($codeChallenge: String!, $returnTo: String!) {\n    createLoginCode(codeChallenge: $codeChallenge, returnTo: $returnTo) { url }\n  }\n":Kr,"mutation RequestPasswordReset($identifier: String!) { requestPasswordReset(identifier: $identifier) }":zr,"\n  mutation ResetPassword($token: String!, $newPassword: String!) {\n    resetPassword(token: $token, newPassword: $newPassword, cookie: true) { ...Progress }\n  }\n":Qr,"mutation VerifyEmail($token: String!) { verifyEmail(token: $token) }":Xr,"mutation LoginWithLink($token: String!) { loginWithLink(token: $token, cookie: true) { ...Progress } }":Jr,"fragment Progress on LoginResult { status challenge factors }":Zo,"mutation Reauthenticate($password: String!, $code: String) { reauthenticate(password: $password, code: $code) { status } }":jr,"\n  mutation ReauthenticateWithPasskey($ceremony: String!, $response: JSON!) { reauthenticateWithPasskey(ceremony: $ceremony, response: $response) { status } }\n":Zr,'mutation BeginReauthentication { beginReauthentication(returnTo: "/reauthenticate?back") { url } }':Yr,"\n  mutation CompleteSetup($token: String!, $input: RegisterInput!) { completeSetup(token: $token, input: $input, cookie: true) { ...Progress } }\n":es,"mutation Register($input: RegisterInput!) { register(input: $input, cookie: true) { ...Progress } }":as,"\n  mutation CompleteMfa($challenge: String!, $code: String!) { completeMfa(challenge: $challenge, code: $code, cookie: true) { ...Progress } }\n":ts,"\n  mutation CompletePasskeyLogin($ceremony: String!, $response: JSON!) {\n    completePasskeyLogin(ceremony: $ceremony, response: $response, cookie: true) { ...Progress }\n  }\n":os,"mutation BeginPasskeyLogin($challenge: String) { beginPasskeyLogin(challenge: $challenge) { ceremony options } }":rs,"mutation BeginPasskeyRegistration { beginPasskeyRegistration { ceremony options } }":ss,"\n  query Session {\n    features { registration mail passkeys playground setupRequired }\n    authProviders { name label flow loginUrl }\n    passwordPolicy { minLength requireLetterDigitSymbol }\n    credential { status challenge factors provider }\n    viewer { ...Person role isAdmin hasPassword mfaEnabled passkeys { id } }\n  }\n":ns,"fragment Person on User { id username email displayName firstName lastName }":Qo,"mutation Logout { logout { redirectUrl } }":us,"fragment Place on PageInfo { hasNextPage hasPreviousPage startCursor endCursor }":Yo,"query Identities($id: ID!) { user(id: $id) { identities { id provider subject email lastLoginAt } } }":is,"mutation UnlinkIdentity($id: ID!) { unlinkIdentity(id: $id) { id } }":ds,"\n  query ApiKeys($id: ID!, $after: String) {\n    user(id: $id) { apiKeys(first: 10, after: $after) { pageInfo { ...Place } nodes { id name prefix scopes expiresAt lastUsedAt revokedAt } } }\n  }\n":ls,"\n  query PresharedKeys($id: ID!, $after: String) {\n    user(id: $id) {\n      presharedKeys(first: 10, after: $after) { pageInfo { ...Place } nodes { id label prefix expiresAt revokedAt client { name lastSeenAt } } }\n    }\n  }\n":fs,"mutation CreateApiKey($input: CreateApiKeyInput!) { createApiKey(input: $input) { secret } }":cs,"mutation RevokeApiKey($id: ID!) { revokeApiKey(id: $id) { id } }":ps,"\n  mutation CreatePresharedKey($userId: ID!, $label: String!, $expiresAt: Time) {\n    createPresharedKey(userId: $userId, label: $label, expiresAt: $expiresAt) { secret }\n  }\n":ms,"mutation RevokePresharedKey($id: ID!) { revokePresharedKey(id: $id) { id } }":gs,"\n  query Sessions($id: ID!, $after: String) {\n    user(id: $id) { sessions(first: 10, after: $after) { pageInfo { ...Place } nodes { id provider current ip userAgent createdAt lastSeenAt } } }\n  }\n":xs,"mutation RevokeSession($id: ID!) { revokeSession(id: $id) }":hs,"mutation RevokeSessions($userId: ID!) { revokeSessions(userId: $userId) }":Ls,"\n  query Subdomains($id: ID!, $after: String) {\n    user(id: $id) { subdomains(first: 10, after: $after) { pageInfo { ...Place } nodes { id name createdAt } } }\n  }\n":ys,"mutation ClaimSubdomain($userId: ID!, $name: String!) { claimSubdomain(userId: $userId, name: $name) { id } }":Is,"mutation ReleaseSubdomain($id: ID!) { releaseSubdomain(id: $id) }":Ss,"fragment Wallet on Wallet { id name currency balance deletedAt }":er,"\n  query Wallets($id: ID!, $after: String) {\n    user(id: $id) { wallets(includeDeleted: true, first: 10, after: $after) { pageInfo { ...Place } nodes { ...Wallet } } }\n  }\n":Cs,"\n  query Ledger($id: ID!, $after: String) {\n    node(id: $id) { ... on Wallet { entries(first: 10, after: $after) { pageInfo { ...Place } nodes { id amount balanceAfter memo createdAt } } } }\n  }\n":ws,"\n  mutation CreateWallet($userId: ID!, $name: String!, $currency: String!) { createWallet(userId: $userId, name: $name, currency: $currency) { id } }\n":ks,"mutation RenameWallet($id: ID!, $name: String!) { renameWallet(id: $id, name: $name) { id } }":bs,"mutation DeleteWallet($id: ID!) { deleteWallet(id: $id) { id } }":Ps,"mutation RestoreWallet($id: ID!) { restoreWallet(id: $id) { id } }":Ds,"mutation UpdateBalance($input: UpdateWalletBalanceInput!) { updateWalletBalance(input: $input) { id } }":As,"fragment Profile on User { ...Person pendingEmail emailVerified picture pubkey }":Xo};function c(e){return Yu[e]??{}}var Bs,Z,vs,Kt=Object.is,et=0,Fs=[],at=[],z=R,Ms=z.__r,Rs=z.diffed,$s=z.__c,qs=z.unmount;function Ze(e){var a=Bs++;z.__h&&z.__h(Z,a,et||e),et=0;var o=Z.__H||(Z.__H={__:[],__h:[]});return o.__[a]||(o.__[a]={})}function D(e){return et=1,ei(Vs,e)}function ei(e,a,o){var r,s=Ze(2);return s.t=e,s.__c||(s.__=[o?o(a):Vs(void 0,a),function(n){var u=(s.__N||s.__)[0],i=s.t(u,n);Kt(u,i)||(s.__N=[i,s.__[1]],s.__c.setState({}))}],s.__c=Z,Z.__f||(Z.__f=!0,Z.shouldComponentUpdate=(r=Z.shouldComponentUpdate,function(n,u,i){var d=this.__H;if(!d)return!0;var m=!1,f=this.props!=n;if(d.__.some(function(h){h.__N&&(m=!0,Kt(h.__[0],h.__N[0])||(f=!0))}),r){var L=r.call(this,n,u,i);return m?L||f:L}return!m||f}))),s.__}function de(e,a){var o=Ze(3);!z.__s&&Qt(o.__H,a)&&(o.__P=!0,o.__=e,o.u=a,Z.__H.__h.push(o))}function J(e,a){var o=Ze(4);!z.__s&&Qt(o.__H,a)&&(o.__P=!1,o.__=e,o.u=a,Z.__h.push(o))}function se(e){return et=5,_s(function(){return{current:e}},[])}function _s(e,a){var o=Ze(7);return Qt(o.__H,a)&&(o.__=e(),o.__H=a),o.__}function De(e){var a=Z.context[e.__c],o=Ze(9);return o.c=e,a?(o.__==null&&(o.__=!0,a.sub(Z)),a.props.value):e.__}function tt(){for(var e=Ze(11),a=Z.__v;!e.__;){var o=a.__c||a,r=o.__m||!a.__&&(o.__m=["P0",0]);r&&(e.__=r[0]+"-"+r[1]++),a=a.__}return e.__}function Es(e){for(var a,o=[],r=function(){try{pa(a)}catch(s){e?z.__e(s,{__:(a=a.__P)&&a.__v}):(a.__c=function(){throw s},o.push(a))}};a=at.shift();)r();at=o}function ai(){var e;do for(Es(1);e=Fs.shift();){var a=e.__H;if(e.__P&&a)try{a.__h.some(pa),a.__h.some(zt),a.__h=[]}catch(o){a.__h=[],z.__e(o,e.__v)}}while(at.length)}z.__k=Es,z.__r=function(e){Ms&&Ms(e);var a=e.__c,o=a.__H;o&&(Z==a?a.__h=[]:(o.__h.some(pa),o.__h.some(zt)),o.__h=[],o.__.some(function(r){r.__N&&(r.__=r.__N),r.u=r.__N=void 0})),Z=a,Bs=0},z.diffed=function(e){Rs&&Rs(e);var a=e.__c;a&&a.__H&&(a.__H.__h.length&&Us(Fs.push(a)),a.__H.__.some(function(o){o.u&&(o.__H=o.u)})),Z=null},z.__c=function(e,a){a.some(function(o){try{o.__h.some(pa),o.__h=o.__h.filter(function(r){return!r.__||zt(r)})}catch(r){o.__h=[function(){throw r}]}}),$s&&$s(e,a)},z.unmount=function(e){qs&&qs(e);var a,o,r=e.__c;r&&r.__H&&(r.__H.__.some(function(s){try{if(s.__P&&s.__c){if(o===void 0){for(o=e.__;o&&(!o.__c||!o.__c.__P);)o=o.__;o=o&&o.__c}s.__P=o,Us(at.push(s))}else pa(s)}catch(n){a=n}}),r.__H=void 0,a&&z.__e(a,r.__v))};var Ts=typeof requestAnimationFrame=="function";function ti(e){var a=function(){clearTimeout(o),Ts&&cancelAnimationFrame(r),setTimeout(e)},o=setTimeout(a,35),r=Ts&&requestAnimationFrame(a)}function Us(e){e!=1&&vs==z.requestAnimationFrame||((vs=z.requestAnimationFrame)||ti)(ai)}function pa(e){var a=e.__c;typeof a=="function"&&(e.__c=void 0,a())}function zt(e){e.__c=e.__()}function Qt(e,a){return!e||e.length!=a.length||a.some(function(o,r){return!Kt(o,e[r])})}function Vs(e,a){return typeof a=="function"?a(e):a}var ne=class{constructor(a){this.value=a}value;listeners=new Set;set(a){this.value=a;for(let o of this.listeners)o(a)}};function ue(e){let[,a]=D(e.value);return J(()=>(a(e.value),e.listeners.add(a),()=>{e.listeners.delete(a)}),[e]),e.value}var Q=class extends Error{constructor(o,r="",s){super(o);this.code=r;this.field=s}code;field;get endsSession(){return this.code==="UNAUTHENTICATED"||this.code==="LOGIN_INCOMPLETE"}},pe=class extends Error{};function Oe(e){return e.charAt(0).toUpperCase()+e.slice(1)+(/[.?!]$/.test(e)?"":".")}function oi({message:e,extensions:{code:a,field:o,requestId:r}={}}){let s=r&&!e.includes(r)?` Request id: ${r}`:"";return new Q(Oe(e)+s,a,o)}function j(e){return e instanceof Q?e:new Q(e instanceof Error?e.message:String(e))}var ma={sessionEnded:()=>{},reauthenticate:e=>Promise.reject(e)},ot=new ne(0);async function ri(e,a){try{return await fetch(e,a)}catch{throw new Q("The server cannot be reached. Check your connection and try again.")}}async function rt(e,a,o){let r=await ri("/graphql",{method:"POST",headers:{"Content-Type":"application/json",Accept:"application/json"},body:JSON.stringify({query:e.toString(),variables:a}),signal:o}),{data:s,errors:n=[]}=await r.json().catch(()=>({}));if(!s&&n.length===0)throw new Q(`The server answered with status ${r.status}. Try again.`);return{data:s,errors:n.map(oi)}}async function k(e,a,o){let{data:r,errors:s}=await rt(e,a,o);if(s[0]?.code==="REAUTHENTICATION_REQUIRED"&&(await ma.reauthenticate(s[0]),{data:r,errors:s}=await rt(e,a,o)),s[0]?.endsSession&&ma.sessionEnded(),s[0])throw s[0];return r}async function S(e,a){let o=await k(e,a);return ga(),o}function ga(){ot.set(ot.value+1)}function U(e,a){let o=JSON.stringify(a),r=ue(ot),[s,n]=D({});return de(()=>{let u=new AbortController,{signal:i}=u;return k(e,JSON.parse(o),i).then(d=>i.aborted||n({key:o,data:d}),d=>i.aborted||n({key:o,error:j(d)})),()=>u.abort()},[e,o,r]),{...s,loading:s.key!==o}}var si=c(`
  query Session {
    features { registration mail passkeys playground setupRequired }
    authProviders { name label flow loginUrl }
    passwordPolicy { minLength requireLetterDigitSymbol }
    credential { status challenge factors provider }
    viewer { ...Person role isAdmin hasPassword mfaEnabled passkeys { id } }
  }
`);c("fragment Person on User { id username email displayName firstName lastName }");var ni=c("mutation Logout { logout { redirectUrl } }"),oe=new ne({}),Ns=0;async function O(){let e=++Ns,a;try{let{data:o,errors:r}=await rt(si,{}),s=r.find(n=>!n.endsSession);a=o&&!s?{data:o}:{data:oe.value.data,error:s??r[0]}}catch(o){a={data:oe.value.data,error:j(o)}}e===Ns&&oe.set(a)}var V=()=>ue(oe).data,Y=()=>V().viewer;function ge(e){return{local:"Password",passkey:"Passkey",link:"Sign-in link",scim:"SCIM",import:"Import"}[e]??oe.value.data?.authProviders.find(o=>o.name===e)?.label??e}async function Ae(e="/login"){try{let{logout:a}=await k(ni,{});location.assign(a.redirectUrl??e)}catch(a){if(!j(a).endsSession)throw a;location.assign(e)}}var He=(...e)=>e.filter((a,o,r)=>!!a&&a.trim()!==""&&r.indexOf(a)===o).join(" ").trim();var Os=e=>e?.replace(/([a-z0-9])([A-Z])/g,"$1-$2").toLowerCase();function Hs(e,a,o=[]){if(a==null)throw new Error("[lucide]: iconNode is required when icon name is used");return{name:Os(e),size:24,node:a,...o.length>0?{aliases:o}:{}}}var Ws=e=>{let a="",o=!1;for(let r of e){if(r==="-"||r==="_"||r<=" "){o=a.length>0;continue}a.length===0?a+=r.toLowerCase():a+=o?r.toUpperCase():r,o=!1}return a};var Gs=e=>{let a=Ws(e);return a.charAt(0).toUpperCase()+a.slice(1)};var ve={xmlns:"http://www.w3.org/2000/svg",width:24,height:24,viewBox:"0 0 24 24",fill:"none",stroke:"currentColor","stroke-width":2,"stroke-linecap":"round","stroke-linejoin":"round"};function Xt(e){return e!=null}function Ks(e,a={}){let o=a.attributeNames??{},r=h=>o[h]??h,s=e.size??e.width??ve.width,n=e.size??e.height??ve.height,u=e.aliases?.filter(h=>typeof h=="string"&&h.trim()!=="").map(h=>`lucide-${h}`)??[],i=[...e.name?[`lucide-${e.name}`]:[],...u],d=a.className?.split(" ").filter(Boolean)??[],m=a.includeDefaultClasses===!1?He(...d):He("lucide",...i,...d),f=a.absoluteStrokeWidth?Number(a.strokeWidth??ve["stroke-width"])*Number(e.size??e.width??ve.width)/Number(a.size??a.width??ve.width):a.strokeWidth??ve["stroke-width"];return["svg",{...Object.entries(ve).reduce((h,[l,C])=>(h[r(l)]=C,h),{}),..."color"in a&&a.color&&{[r("stroke")]:a.color},..."size"in a&&Xt(a.size)&&{[r("width")]:a.size,[r("height")]:a.size},..."width"in a&&Xt(a.width)&&{[r("width")]:a.width},..."height"in a&&Xt(a.height)&&{[r("height")]:a.height},[r("stroke-width")]:f,...m&&{[r("class")]:m},[r("viewBox")]:`0 0 ${s} ${n}`,...a.hasA11yProp===!1?{[r("aria-hidden")]:"true"}:{},..."attributes"in a&&a.attributes},e.node.map(h=>{let[l,C,T]=h,P=a.nonScalingStroke?{[r("vector-effect")]:"non-scaling-stroke",...C}:C;return T?[l,P,T]:[l,P]})]}var zs=e=>{for(let a in e)if(a.startsWith("aria-")||a==="role"||a==="title")return!0;return!1};var ui=Ya({size:24,color:"currentColor",strokeWidth:2,absoluteStrokeWidth:!1,nonScalingStroke:!1,class:""});var Qs=()=>De(ui);var Xs=({color:e,size:a,width:o,height:r,strokeWidth:s,absoluteStrokeWidth:n,nonScalingStroke:u,children:i,iconNode:d=[],icon:m={node:d,aliases:[],size:24},class:f="",...L})=>{let{size:h=24,strokeWidth:l=2,absoluteStrokeWidth:C=!1,nonScalingStroke:T=!1,color:P="currentColor",class:b=""}=Qs()??{},[w,H,F=[]]=Ks(m,{color:e??P,width:o??a??h,height:r??a??h,strokeWidth:s??l,absoluteStrokeWidth:n??C,nonScalingStroke:u??T,className:He(b,f),hasA11yProp:!!i||zs(L),attributes:L});return je(w,{...H},[...F.map(([la,Ga])=>je(la,Ga)),...Ot(i)])};function y(e,a,o=[]){let r=typeof e=="string"?Hs(e,a,o):e,s=({class:n="",className:u="",children:i,...d})=>je(Xs,{...d,icon:r,class:He(n,u)},i);return r.name&&(s.displayName=Gs(r.name)),s}var Js={name:"activity",size:24,node:[["path",{d:"M22 12h-2.48a2 2 0 0 0-1.93 1.46l-2.35 8.36a.25.25 0 0 1-.48 0L9.24 2.18a.25.25 0 0 0-.48 0l-2.35 8.36A2 2 0 0 1 4.49 12H2",key:"169zse"}]]};Js.node;var xa=y(Js);var js={name:"arrow-down",size:24,node:[["path",{d:"M12 5v14",key:"s699le"}],["path",{d:"m19 12-7 7-7-7",key:"1idqje"}]]};js.node;var ha=y(js);var Zs={name:"arrow-up",size:24,node:[["path",{d:"m5 12 7-7 7 7",key:"hav0vg"}],["path",{d:"M12 19V5",key:"x0mq9r"}]]};Zs.node;var La=y(Zs);var Ys={name:"braces",size:24,node:[["path",{d:"M8 3H7a2 2 0 0 0-2 2v5a2 2 0 0 1-2 2 2 2 0 0 1 2 2v5c0 1.1.9 2 2 2h1",key:"ezmyqa"}],["path",{d:"M16 21h1a2 2 0 0 0 2-2v-5c0-1.1.9-2 2-2a2 2 0 0 1-2-2V5a2 2 0 0 0-2-2h-1",key:"e1hn23"}]],aliases:["curly-braces"]};Ys.node;var Me=y(Ys);var en={name:"check",size:24,node:[["path",{d:"M20 6 9 17l-5-5",key:"1gmf2c"}]]};en.node;var ya=y(en);var an={name:"chevron-down",size:24,node:[["path",{d:"m6 9 6 6 6-6",key:"qrunsl"}]]};an.node;var Ia=y(an);var tn={name:"chevron-right",size:24,node:[["path",{d:"m9 18 6-6-6-6",key:"mthhwq"}]]};tn.node;var Sa=y(tn);var on={name:"chevron-up",size:24,node:[["path",{d:"m18 15-6-6-6 6",key:"153udz"}]]};on.node;var Ca=y(on);var rn={name:"chevron-left",size:24,node:[["path",{d:"m15 18-6-6 6-6",key:"1wnfg3"}]]};rn.node;var We=y(rn);var sn={name:"circle-check",size:24,node:[["circle",{cx:"12",cy:"12",r:"10",key:"1mglay"}],["path",{d:"m16 9-5.5 5.5L8 12",key:"xofnsj"}]],aliases:["check-circle-2"]};sn.node;var ye=y(sn);var nn={name:"circle-exclamation-point",size:24,node:[["circle",{cx:"12",cy:"12",r:"10",key:"1mglay"}],["line",{x1:"12",x2:"12",y1:"8",y2:"12",key:"1pkeuh"}],["line",{x1:"12",x2:"12.01",y1:"16",y2:"16",key:"4dfq90"}]],aliases:["alert-circle","circle-alert"]};nn.node;var le=y(nn);var un={name:"circle-user",size:24,node:[["circle",{cx:"12",cy:"12",r:"10",key:"1mglay"}],["circle",{cx:"12",cy:"10",r:"3",key:"ilqhr7"}],["path",{d:"M7 20.662V19a2 2 0 0 1 2-2h6a2 2 0 0 1 2 2v1.662",key:"154egf"}]],aliases:["user-circle"]};un.node;var Re=y(un);var dn={name:"copy",size:24,node:[["rect",{width:"14",height:"14",x:"8",y:"8",rx:"2",ry:"2",key:"17jyea"}],["path",{d:"M4 16c-1.1 0-2-.9-2-2V4c0-1.1.9-2 2-2h10c1.1 0 2 .9 2 2",key:"zix9uf"}]]};dn.node;var wa=y(dn);var ln={name:"download",size:24,node:[["path",{d:"M12 15V3",key:"m9g1x1"}],["path",{d:"M21 15v4a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-4",key:"ih7n3h"}],["path",{d:"m7 10 5 5 5-5",key:"brsn70"}]]};ln.node;var ka=y(ln);var fn={name:"eye-off",size:24,node:[["path",{d:"M10.733 5.076a10.744 10.744 0 0 1 11.205 6.575 1 1 0 0 1 0 .696 10.747 10.747 0 0 1-1.444 2.49",key:"ct8e1f"}],["path",{d:"M14.084 14.158a3 3 0 0 1-4.242-4.242",key:"151rxh"}],["path",{d:"M17.479 17.499a10.75 10.75 0 0 1-15.417-5.151 1 1 0 0 1 0-.696 10.75 10.75 0 0 1 4.446-5.143",key:"13bj9a"}],["path",{d:"m2 2 20 20",key:"1ooewy"}]]};fn.node;var ba=y(fn);var cn={name:"eye",size:24,node:[["path",{d:"M2.062 12.348a1 1 0 0 1 0-.696 10.75 10.75 0 0 1 19.876 0 1 1 0 0 1 0 .696 10.75 10.75 0 0 1-19.876 0",key:"1nclc0"}],["circle",{cx:"12",cy:"12",r:"3",key:"1v7zrd"}]]};cn.node;var Pa=y(cn);var pn={name:"fingerprint-pattern",size:24,node:[["path",{d:"M12 10a2 2 0 0 0-2 2c0 1.02-.1 2.51-.26 4",key:"1nerag"}],["path",{d:"M14 13.12c0 2.38 0 6.38-1 8.88",key:"o46ks0"}],["path",{d:"M17.29 21.02c.12-.6.43-2.3.5-3.02",key:"ptglia"}],["path",{d:"M2 12a10 10 0 0 1 18-6",key:"ydlgp0"}],["path",{d:"M2 16h.01",key:"1gqxmh"}],["path",{d:"M21.8 16c.2-2 .131-5.354 0-6",key:"drycrb"}],["path",{d:"M5 19.5C5.5 18 6 15 6 12a6 6 0 0 1 .34-2",key:"1tidbn"}],["path",{d:"M8.65 22c.21-.66.45-1.32.57-2",key:"13wd9y"}],["path",{d:"M9 6.8a6 6 0 0 1 9 5.2v2",key:"1fr1j5"}]],aliases:["fingerprint"]};pn.node;var fe=y(pn);var mn={name:"globe",size:24,node:[["circle",{cx:"12",cy:"12",r:"10",key:"1mglay"}],["path",{d:"M12 2a14.5 14.5 0 0 0 0 20 14.5 14.5 0 0 0 0-20",key:"13o1zl"}],["path",{d:"M2 12h20",key:"9i4pu4"}]]};mn.node;var Da=y(mn);var gn={name:"info",size:24,node:[["circle",{cx:"12",cy:"12",r:"10",key:"1mglay"}],["path",{d:"M12 16v-4",key:"1dtifu"}],["path",{d:"M12 8h.01",key:"e9boi3"}]]};gn.node;var Aa=y(gn);var xn={name:"key-round",size:24,node:[["path",{d:"M2.586 17.414A2 2 0 0 0 2 18.828V21a1 1 0 0 0 1 1h3a1 1 0 0 0 1-1v-1a1 1 0 0 1 1-1h1a1 1 0 0 0 1-1v-1a1 1 0 0 1 1-1h.172a2 2 0 0 0 1.414-.586l.814-.814a6.5 6.5 0 1 0-4-4z",key:"1s6t7t"}],["circle",{cx:"16.5",cy:"7.5",r:".5",fill:"currentColor",key:"w0ekpg"}]]};xn.node;var va=y(xn);var hn={name:"layout-dashboard",size:24,node:[["rect",{width:"7",height:"9",x:"3",y:"3",rx:"1",key:"10lvy0"}],["rect",{width:"7",height:"5",x:"14",y:"3",rx:"1",key:"16une8"}],["rect",{width:"7",height:"9",x:"14",y:"12",rx:"1",key:"1hutg5"}],["rect",{width:"7",height:"5",x:"3",y:"16",rx:"1",key:"ldoo1y"}]]};hn.node;var Ma=y(hn);var Ln={name:"log-in",size:24,node:[["path",{d:"m10 17 5-5-5-5",key:"1bsop3"}],["path",{d:"M15 12H3",key:"6jk70r"}],["path",{d:"M15 3h4a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2h-4",key:"u53s6r"}]]};Ln.node;var Ra=y(Ln);var yn={name:"log-out",size:24,node:[["path",{d:"m16 17 5-5-5-5",key:"1bji2h"}],["path",{d:"M21 12H9",key:"dn1m92"}],["path",{d:"M9 21H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2h4",key:"1uf3rs"}]]};yn.node;var $a=y(yn);var In={name:"scroll-text",size:24,node:[["path",{d:"M15 12h-5",key:"r7krc0"}],["path",{d:"M15 8h-5",key:"1khuty"}],["path",{d:"M19 17V5a2 2 0 0 0-2-2H4",key:"zz82l3"}],["path",{d:"M8 21h12a2 2 0 0 0 2-2v-1a1 1 0 0 0-1-1H11a1 1 0 0 0-1 1v1a2 2 0 1 1-4 0V5a2 2 0 1 0-4 0v2a1 1 0 0 0 1 1h3",key:"1ph1d7"}]]};In.node;var qa=y(In);var Sn={name:"search",size:24,node:[["path",{d:"m21 21-4.34-4.34",key:"14j7rj"}],["circle",{cx:"11",cy:"11",r:"8",key:"4ej97u"}]]};Sn.node;var Ta=y(Sn);var Cn={name:"shield-exclamation-point",size:24,node:[["path",{d:"M20 13c0 5-3.5 7.5-7.66 8.95a1 1 0 0 1-.67-.01C7.5 20.5 4 18 4 13V6a1 1 0 0 1 1-1c2 0 4.5-1.2 6.24-2.72a1.17 1.17 0 0 1 1.52 0C14.51 3.81 17 5 19 5a1 1 0 0 1 1 1z",key:"oel41y"}],["path",{d:"M12 8v4",key:"1got3b"}],["path",{d:"M12 16h.01",key:"1drbdi"}]],aliases:["shield-alert"]};Cn.node;var $e=y(Cn);var wn={name:"smartphone",size:24,node:[["rect",{width:"14",height:"20",x:"5",y:"2",rx:"2",ry:"2",key:"1yt0o3"}],["path",{d:"M12 18h.01",key:"mhygvu"}]]};wn.node;var Ua=y(wn);var kn={name:"sun-moon",size:24,node:[["path",{d:"M12 2v2",key:"tus03m"}],["path",{d:"M14.837 16.385a6 6 0 1 1-7.223-7.222c.624-.147.97.66.715 1.248a4 4 0 0 0 5.26 5.259c.589-.255 1.396.09 1.248.715",key:"xlf6rm"}],["path",{d:"M16 12a4 4 0 0 0-4-4",key:"6vsxu"}],["path",{d:"m19 5-1.256 1.256",key:"1yg6a6"}],["path",{d:"M20 12h2",key:"1q8mjw"}]]};kn.node;var Ba=y(kn);var bn={name:"user",size:24,node:[["path",{d:"M19 21v-2a4 4 0 0 0-4-4H9a4 4 0 0 0-4 4v2",key:"975kel"}],["circle",{cx:"12",cy:"7",r:"4",key:"17ys0d"}]]};bn.node;var Ge=y(bn);var Pn={name:"users",size:24,node:[["path",{d:"M16 21v-2a4 4 0 0 0-4-4H6a4 4 0 0 0-4 4v2",key:"1yyitq"}],["path",{d:"M16 3.128a4 4 0 0 1 0 7.744",key:"16gr8j"}],["path",{d:"M22 21v-2a4 4 0 0 0-3-3.87",key:"kshegd"}],["circle",{cx:"9",cy:"7",r:"4",key:"nufk8"}]]};Pn.node;var Ke=y(Pn);var Dn={name:"wallet",size:24,node:[["path",{d:"M19 7V4a1 1 0 0 0-1-1H5a2 2 0 0 0 0 4h15a1 1 0 0 1 1 1v4h-3a2 2 0 0 0 0 4h3a1 1 0 0 0 1-1v-2a1 1 0 0 0-1-1",key:"18etb6"}],["path",{d:"M3 5v14a2 2 0 0 0 2 2h15a1 1 0 0 0 1-1v-4",key:"xoc0q4"}]]};Dn.node;var Fa=y(Dn);var An={name:"x",size:24,node:[["path",{d:"M18 6 6 18",key:"1bl5f8"}],["path",{d:"m6 6 12 12",key:"d8bk6v"}]]};An.node;var ze=y(An);function q(e){return e.displayName||[e.firstName,e.lastName].filter(Boolean).join(" ")||e.username||e.email||e.id}var Ie=e=>e.toLocaleString(),K=(e,a)=>`${Ie(e)} ${a}${e===1?"":"s"}`;function Qe(e){let a=e.toLowerCase().replace(/[._]/g," ");return a.charAt(0).toUpperCase()+a.slice(1)}var qe=e=>new Date(e).toLocaleString(void 0,{dateStyle:"medium",timeStyle:"short"}),Jt=new Intl.RelativeTimeFormat("en");function vn(e){let a=(Date.parse(e)-Date.now())/6e4;return Math.abs(a)<1?"just now":Math.abs(a)<59.5?Jt.format(Math.round(a),"minute"):Math.abs(a)<23.5*60?Jt.format(Math.round(a/60),"hour"):Math.abs(a)<30*1440?Jt.format(Math.round(a/1440),"day"):new Date(e).toLocaleDateString(void 0,{dateStyle:"medium"})}function Ye(e){if(!e)return"Unknown device";let a=s=>Object.entries(s).find(([n])=>e.includes(n))?.[1],o=a({"Edg/":"Edge","OPR/":"Opera","Firefox/":"Firefox","Chrome/":"Chrome","Safari/":"Safari"}),r=a({Android:"Android",iPhone:"iOS",iPad:"iPadOS",Windows:"Windows","Mac OS":"macOS",CrOS:"ChromeOS",Linux:"Linux"});return o&&r?`${o} on ${r}`:e}var jt=new ne(new URL(location.href)),v=()=>ue(jt);function W(e,a="push"){let o=location.pathname;history[`${a}State`](null,"",e),o!==location.pathname&&scrollTo(0,0),jt.set(new URL(location.href))}function _a(e){let a=new URL(location.href);for(let[o,r]of Object.entries(e))r?a.searchParams.set(o,r):a.searchParams.delete(o);return a.pathname+a.search}function Te(e,a){W(_a({...e,after:null,before:null}),a)}function st({to:e}){return J(()=>W(e,"replace"),[e]),null}function nt(e){J(()=>{document.title=`${e} \xB7 Roster`},[e])}function Mn(){addEventListener("popstate",()=>jt.set(new URL(location.href))),addEventListener("click",e=>{let a=e.target instanceof Element?e.target.closest("a"):null;!a||e.ctrlKey||e.metaKey||e.shiftKey||e.altKey||a.origin!==location.origin||a.hash||a.matches("[data-external], [download], [target]")||(e.preventDefault(),W(a.href))})}var ii=Symbol.for("pv"),di=0;function t(e,a,o,r,s,n){a||(a={});var u,i,d=a;if("ref"in d&&typeof e!="function")for(i in d={},a)i=="ref"?u=a[i]:d[i]=a[i];var m={type:e,props:d,key:o,ref:u,__k:null,__:null,__b:0,__e:null,__c:null,constructor:ii,__v:--di,__i:-1,__u:0};return(s||n)&&(m.__source=s,m.__self=n),R.vnode&&R.vnode(m),m}function ut(){return t("span",{class:"logo",children:[t("img",{src:document.querySelector("link[rel=icon]")?.href,alt:"",width:28,height:28}),"Roster"]})}function N({tone:e,children:a}){return t("div",{class:`notice ${e??""}`,role:e==="bad"?"alert":"status",children:[e==="good"?t(ye,{}):e?t(le,{}):t(Aa,{}),t("div",{children:a})]})}function ee({tone:e,children:a}){return t("span",{class:`badge ${e??""}`,children:a})}function B({time:e}){return e?t("time",{dateTime:e,title:qe(e),children:vn(e)}):t("span",{children:"never"})}function Ue({user:e,large:a}){let o=q(e).split(/\s+/).flatMap(s=>/[\p{L}\p{N}]/u.exec(s)??[]).slice(0,2).join(""),r=[...e.id].reduce((s,n)=>(s*31+n.charCodeAt(0))%359,0);return t("span",{class:a?"avatar large":"avatar",style:{"--hue":r},"aria-hidden":"true","data-initials":o.toUpperCase()})}function re({title:e,about:a,before:o,children:r}){return nt(e),t("header",{class:"page-header",children:[o,t("div",{class:"grow",children:[t("h1",{children:e}),a&&t("div",{class:"about",children:a})]}),r&&t("div",{class:"actions",children:r})]})}function M({title:e,about:a,action:o,children:r}){return t("section",{class:"card","aria-label":e,children:[t("header",{children:[t("div",{class:"grow",children:[t("h2",{children:e}),a&&t("p",{class:"muted",children:a})]}),o&&t("div",{class:"actions",children:o})]}),r]})}function $({title:e,detail:a,children:o}){return t("li",{class:"row",children:[t("div",{class:"grow",children:[t("div",{class:"row-title",children:e}),a&&t("div",{class:"detail",children:a})]}),o&&t("div",{class:"actions",children:o})]})}function xe({of:e,empty:a,children:o}){return e.length>0?t("ul",{class:"rows",children:e.map(o)}):t("p",{class:"none",children:a})}function ea({title:e,children:a}){return t("div",{class:"empty",children:[t("h2",{children:e}),a]})}function aa({title:e,back:a,backTo:o}){return t(re,{title:e,about:t("a",{href:a,children:["Go to ",o]})})}function it({to:e,children:a}){return t("a",{class:"back",href:e,children:[t(We,{})," ",a]})}function ta({of:e}){return t("dl",{class:"facts",children:e.map(([a,o])=>t(p,{children:[t("dt",{children:a}),t("dd",{children:o})]},a))})}function Ea(){return t("div",{class:"skeleton",role:"progressbar","aria-label":"Loading",children:[t("i",{}),t("i",{}),t("i",{})]})}function _({query:e,children:a}){return e.error?t("div",{class:"padded",children:t(N,{tone:"bad",children:[e.error.message," ",t("button",{type:"button",class:"link",onClick:ga,children:"Try again"})]})}):e.data?t(p,{children:a(e.data)}):t(Ea,{})}var oa=Ya(void 0),Zt=class{constructor(a){this.data=a}data;has(a){return this.data.has(a)}all(a){return this.data.getAll(a).filter(o=>typeof o=="string")}text(a){return this.all(a)[0]??""}optional(a){return this.text(a).trim()||null}};function ae({onSubmit:e,children:a}){let o=se(null),[r,s]=D(!1),[n,u]=D(),i=L=>u(L instanceof pe?void 0:j(L)),d=n?.field?o.current?.elements.namedItem(n.field):null,m=d instanceof HTMLElement&&d.closest(".field")?d:null;J(()=>m?.focus(),[m,n]);async function f(L){if(!r){s(!0),u(void 0);try{await e(new Zt(new FormData(L)),L)}catch(h){i(h)}finally{s(!1)}}}return t("form",{ref:o,class:"stack",onSubmit:L=>{L.preventDefault(),f(L.currentTarget)},children:t(oa.Provider,{value:{busy:r,error:n,fail:i},children:[n&&!m&&t(N,{tone:"bad",children:n.message}),a]})})}function te({look:e="primary",children:a}){return t("button",{type:"submit",class:`button ${e}`,"aria-busy":De(oa)?.busy,children:a})}var dt=new ne(void 0),Rn;function G(e,a=!1){dt.set({text:e,failed:a}),clearTimeout(Rn),a||(Rn=window.setTimeout(()=>dt.set(void 0),4e3))}function $n(){let e=ue(dt);return t("div",{class:"toasts",role:"status",children:e&&t("div",{class:"toast",children:[e.failed?t(le,{class:"bad"}):t(ye,{class:"good"}),t("span",{children:e.text}),t("button",{type:"button",class:"button quiet icon","aria-label":"Dismiss",onClick:()=>dt.set(void 0),children:t(ze,{})})]})})}function x({onClick:e,look:a="",label:o,disabled:r,children:s}){let[n,u]=D(!1),i=De(oa);async function d(){if(!n){u(!0);try{await e()}catch(m){i?i.fail(m):m instanceof pe||G(j(m).message,!0)}finally{u(!1)}}}return t("button",{type:"button",class:`button ${a}`,"aria-label":o,title:a.includes("icon")?o:void 0,"aria-busy":n,disabled:r,onClick:()=>{d()},children:s})}function Yt({name:e,label:a,hint:o,required:r,disabled:s,control:n}){let u=tt(),i=De(oa)?.error,d=i?.field===e?i.message:void 0,m=d??o;return t("div",{class:"field",children:[t("label",{for:u,children:a}),n({id:u,name:e,required:r,disabled:s,"aria-invalid":!!d,"aria-describedby":m&&`${u}-note`}),m&&t("p",{id:`${u}-note`,class:d?"problem":"hint",role:d?"alert":void 0,children:m})]})}function eo(e){let a=se(null);return J(()=>{a.current&&Object.assign(a.current,typeof e=="boolean"?{checked:e}:{value:e??""})},[e]),a}function I(e){let{type:a="text",initial:o,inputMode:r,autocomplete:s="off",autofocus:n}=e,[u,i]=D(!1),d=eo(o);J(()=>{!n||!d.current||(d.current.closest("dialog")?d.current.autofocus=!0:d.current.focus())},[n,d]);let m={ref:d,inputMode:r,autocomplete:s,spellcheck:!1,autocapitalize:"none"};return t(Yt,{...e,control:L=>t("div",{class:"control",children:[t("input",{...L,...m,...a==="password"&&!u?{type:a}:{type:"text"}}),a==="password"&&t("button",{type:"button",class:"button quiet icon","aria-label":"Show what is typed","aria-pressed":u,onClick:()=>i(!u),children:u?t(ba,{}):t(Pa,{})})]})})}function me({name:e="newPassword",label:a="New password",autofocus:o}){let{minLength:r,requireLetterDigitSymbol:s}=V().passwordPolicy,n=`At least ${r} characters${s?", with a letter, a digit and a symbol":""}. Not a common password.`;return t(I,{name:e,label:a,hint:n,type:"password",autocomplete:"new-password",autofocus:o,required:!0})}function Va(e){let a=eo(e.initial);return t(Yt,{...e,control:o=>t("textarea",{...o,ref:a,rows:e.rows,spellcheck:!1})})}function we(e){let[a,o]=D(e.initial??e.options[0]?.[0]);J(()=>o(n=>e.initial??n),[e.initial]);function r(n){o(n),e.onChange?.(n)}return t(Yt,{...e,control:n=>t("select",{...n,value:a,onChange:u=>r(u.currentTarget.value),children:t(ao,{of:e.options})})})}function ao({of:e}){return t(p,{children:e.map(([a,o])=>t("option",{value:a,children:o},a))})}function Se(e){let a=eo(e.initial??!1);return t("label",{class:"check",children:[t("input",{type:"checkbox",name:e.name,value:e.value??"on",ref:a,disabled:e.disabled}),t("span",{children:[e.children,e.hint&&t("small",{children:e.hint})]})]})}function to({label:e,value:a,onSearch:o}){let r=se(null),s=se(void 0),n=se("");J(()=>{r.current&&a!==n.current&&(r.current.value=n.current=a)},[a]),de(()=>()=>clearTimeout(s.current),[]);function u(i){clearTimeout(s.current),s.current=window.setTimeout(()=>o(n.current=i),150)}return t("div",{class:"search",children:[t(Ta,{}),t("input",{ref:r,type:"search","aria-label":e,placeholder:e,onInput:i=>u(i.currentTarget.value),onKeyDown:i=>i.key==="Enter"&&i.preventDefault()})]})}function lt({label:e}){return t(to,{label:e,value:v().searchParams.get("q")??"",onSearch:a=>Te({q:a},"replace")})}function Na({param:e,label:a,options:o}){let r=v().searchParams.get(e)??"",s=o.some(([n])=>n===r);return t("select",{"aria-label":a,value:r,onChange:n=>Te({[e]:n.currentTarget.value}),children:t(ao,{of:s?o:[...o,[r,r]]})})}function ft({tabs:e}){let{pathname:a,searchParams:o}=v(),r=e.find(([s])=>s===o.get("tab"))??e[0];return t(p,{children:[t("nav",{class:"tabs","aria-label":"Sections",children:e.map(([s,n])=>t("a",{href:`${a}?tab=${s}`,"aria-current":s===r?.[0]?"page":void 0,children:n},s))}),t("div",{class:"stack loose",children:r?.[2]},r?.[0])]})}var ra=new ne([]),li=0;function Be(e,a){return new Promise(o=>{let r=++li,s=()=>{ra.set(ra.value.filter(n=>n.key!==r)),o()};ra.set([...ra.value,{key:r,title:e,content:a,closed:s}])})}function oo(){for(let e of ra.value)e.closed()}function fi({entry:e}){let a=se(null),o=tt();return J(()=>a.current?.showModal(),[]),t("dialog",{ref:a,"aria-labelledby":o,onClose:e.closed,children:[t("h2",{id:o,children:e.title}),e.content(()=>a.current?.close())]})}function qn(){return t(p,{children:ue(ra).map(e=>t(fi,{entry:e},e.key))})}async function A({title:e,body:a,action:o,danger:r,run:s,done:n}){let u;await Be(e,d=>t(ae,{onSubmit:m=>(u=s(m)).then(d),children:[typeof a=="string"?t("p",{children:a}):a,t("footer",{children:[t(x,{onClick:d,children:"Cancel"}),t(te,{look:r?"danger solid":"primary",children:o})]})]}));let i=await u?.catch(()=>{});return i!==void 0&&n&&G(n),i}function ci({value:e,file:a}){let o=se(null),[r,s]=D();async function n(){try{await navigator.clipboard.writeText(e),s(!0)}catch{o.current&&getSelection()?.selectAllChildren(o.current),s(!1)}}return t(p,{children:[t("pre",{ref:o,class:"secret",children:e}),t("div",{class:"actions",children:[t(x,{onClick:n,children:[r?t(ya,{}):t(wa,{})," ",r?"Copied":"Copy"]}),a&&t("a",{class:"button",download:a,href:`data:text/plain,${encodeURIComponent(`${e}
`)}`,children:[t(ka,{})," Download"]}),r===!1&&t("span",{role:"status",children:"Selected. Press Ctrl-C to copy."})]})]})}function Xe(e,a,o,r){return Be(e,s=>t("div",{class:"stack",children:[t("p",{children:a}),t(ci,{value:o,file:r}),t(N,{tone:"warn",children:"This is shown only once."}),t("footer",{children:t(x,{look:"primary",onClick:s,children:"Done"})})]}))}function X({children:e,subject:a,...o}){return t(x,{look:"small danger",onClick:()=>A({...o,danger:!0}),children:[e??o.action,a&&t("span",{class:"unseen",children:[" ",a]})]})}c("fragment Place on PageInfo { hasNextPage hasPreviousPage startCursor endCursor }");function Tn({back:e,forward:a,children:o}){return t("div",{class:"pager",children:[t("span",{class:"grow",children:o}),t(x,{look:"small",disabled:!e,onClick:()=>e?.(),children:[t(We,{})," Previous"]}),t(x,{look:"small",disabled:!a,onClick:()=>a?.(),children:["Next ",t(Sa,{})]})]})}function sa(e){let a=v().searchParams,o=a.get("before");return o?{last:e,before:o}:{first:e,after:a.get("after")}}function na({place:e,children:a}){let o=v().searchParams,r=(n,u)=>()=>{W(_a({after:n,before:u})),scrollTo(0,0)},s=!e.startCursor&&(o.has("after")||o.has("before"));return t(Tn,{back:e.hasPreviousPage||s?r(null,e.startCursor):void 0,forward:e.hasNextPage?r(e.endCursor,null):void 0,children:a})}function ie({query:e,id:a,list:o,empty:r,children:s}){let[n,u]=D([]),i=U(e,{id:a,after:n.at(-1)});function d(m){let{nodes:f=[],pageInfo:L}=o(m)??{},h=n.length>0?()=>u(n.slice(0,-1)):void 0,l=L?.hasNextPage?()=>i.loading||u([...n,L.endCursor]):void 0;return t(p,{children:[t(xe,{of:f,empty:h?"Nothing is left on this page.":r,children:s}),(h??l)&&t(Tn,{back:h,forward:l})]})}return t(_,{query:i,children:d})}var pi=c(`
  query ApiKeys($id: ID!, $after: String) {
    user(id: $id) { apiKeys(first: 10, after: $after) { pageInfo { ...Place } nodes { id name prefix scopes expiresAt lastUsedAt revokedAt } } }
  }
`),mi=c(`
  query PresharedKeys($id: ID!, $after: String) {
    user(id: $id) {
      presharedKeys(first: 10, after: $after) { pageInfo { ...Place } nodes { id label prefix expiresAt revokedAt client { name lastSeenAt } } }
    }
  }
`),gi=c("mutation CreateApiKey($input: CreateApiKeyInput!) { createApiKey(input: $input) { secret } }"),xi=c("mutation RevokeApiKey($id: ID!) { revokeApiKey(id: $id) { id } }"),hi=c(`
  mutation CreatePresharedKey($userId: ID!, $label: String!, $expiresAt: Time) {
    createPresharedKey(userId: $userId, label: $label, expiresAt: $expiresAt) { secret }
  }
`),Li=c("mutation RevokePresharedKey($id: ID!) { revokePresharedKey(id: $id) { id } }"),yi={PROFILE_READ:{text:"Read your account"},PROFILE_WRITE:{text:"Change your profile"},WALLETS_READ:{text:"Read wallets"},WALLETS_WRITE:{text:"Change wallets"},USERS_READ:{text:"Read users and groups",forAdmins:!0},USERS_WRITE:{text:"Change users and groups",forAdmins:!0},AUDIT_READ:{text:"Read the audit log",forAdmins:!0},SCIM:{text:"Provision by SCIM",forAdmins:!0}};function Bn(){return t(we,{name:"expiresAt",label:"Expires",options:[["","Never"],["7","In 7 days"],["30","In 30 days"],["90","In 90 days"],["365","In a year"]]})}function Fn(e){let a=Number(e.text("expiresAt"));return a?new Date(Date.now()+a*864e5).toISOString():null}async function Ii(e){let a=await A({title:"New API key",body:t(p,{children:[t(I,{name:"name",label:"Name",hint:"What the key is for.",autofocus:!0,required:!0}),t("fieldset",{children:[t("legend",{children:"What it may do"}),t("div",{class:"pair",children:Object.entries(yi).filter(([,{forAdmins:o}])=>e||!o).map(([o,{text:r}])=>t(Se,{name:"scopes",value:o,hint:o,children:r},o))})]}),t(Bn,{})]}),action:"Create key",run:async o=>{if(!o.has("scopes"))throw new Q("Choose at least one thing that the key may do.");return S(gi,{input:{name:o.text("name"),scopes:o.all("scopes"),expiresAt:Fn(o)}})}});a&&await Xe("Your API key","Send it in the header Authorization, after the word Bearer.",a.createApiKey.secret)}async function Si(e){let a=await A({title:"New preshared key",body:t(p,{children:[t(I,{name:"label",label:"Label",hint:"The client that the key is for.",autofocus:!0,required:!0}),t(Bn,{})]}),action:"Create key",run:o=>S(hi,{userId:e,label:o.text("label"),expiresAt:Fn(o)})});a&&await Xe("The preshared key","The client gives it to registerClient, and gets a token.",a.createPresharedKey.secret)}function Un({name:e,item:{prefix:a,expiresAt:o,revokedAt:r},detail:s,consequence:n,revoke:u}){let i=r?"Revoked":o&&Date.parse(o)<Date.now()?"Expired":null;return t($,{title:t(p,{children:[e," ",t("code",{class:"muted",children:[a,"\u2026"]})," ",i&&t(ee,{tone:"bad",children:i})]}),detail:t(p,{children:[s,o&&!i&&t(p,{children:[" \xB7 expires ",t(B,{time:o})]})]}),children:!i&&t(X,{title:`Revoke ${e}?`,body:`${n} This cannot be undone.`,action:"Revoke",subject:e,run:u,done:"The key is revoked."})})}function ct({userId:e}){let a=Y();return t(p,{children:[t(M,{title:"API keys",about:"For programs that act as this user.",action:a.id===e&&t(x,{look:"small",onClick:()=>Ii(a.isAdmin),children:"New API key"}),children:t(ie,{query:pi,id:e,list:o=>o.user?.apiKeys,empty:"No API keys.",children:o=>t(Un,{name:o.name,item:o,detail:t(p,{children:[o.scopes.join(", ")," \xB7 last used ",t(B,{time:o.lastUsedAt})]}),consequence:"Programs that use this key will be refused from now on.",revoke:()=>S(xi,{id:o.id})},o.id)})}),t(M,{title:"Preshared keys and clients",about:"A client trades its key for short-lived tokens.",action:t(x,{look:"small",onClick:()=>Si(e),children:"New preshared key"}),children:t(ie,{query:mi,id:e,list:o=>o.user?.presharedKeys,empty:"No preshared keys.",children:o=>t(Un,{name:o.label,item:o,detail:o.client?t(p,{children:["Client ",o.client.name," \xB7 last seen ",t(B,{time:o.client.lastSeenAt})]}):"No client has registered",consequence:o.client?`The client ${o.client.name} will lose its access.`:"No client will be able to register with it.",revoke:()=>S(Li,{id:o.id})},o.id)})})]})}c("fragment Profile on User { ...Person pendingEmail emailVerified picture pubkey }");function pt({user:e,children:a}){return t("div",{class:"pair",children:[t(I,{name:"firstName",label:"First name",initial:e.firstName}),t(I,{name:"lastName",label:"Last name",initial:e.lastName}),t(I,{name:"displayName",label:"Display name",initial:e.displayName}),t(I,{name:"picture",label:"Picture URL",inputMode:"url",initial:e.picture}),t(I,{name:"pubkey",label:"Nostr public key",initial:e.pubkey}),a]})}function mt(e){return Object.fromEntries(["email","firstName","lastName","displayName","picture","pubkey"].map(o=>[o,e.optional(o)]))}function gt({saved:e,read:a,save:o,children:r}){async function s(n){let u=Object.entries(a(n)).filter(([i,d])=>JSON.stringify(d)!==JSON.stringify(e[i]));if(u.length===0)return G("Nothing has changed.");await o(Object.fromEntries(u)),G("Saved."),await O()}return t(ae,{onSubmit:s,children:[r,t("div",{class:"actions",children:t(te,{children:"Save"})})]})}var Ci=c(`
  query Sessions($id: ID!, $after: String) {
    user(id: $id) { sessions(first: 10, after: $after) { pageInfo { ...Place } nodes { id provider current ip userAgent createdAt lastSeenAt } } }
  }
`),wi=c("mutation RevokeSession($id: ID!) { revokeSession(id: $id) }"),ki=c("mutation RevokeSessions($userId: ID!) { revokeSessions(userId: $userId) }");function xt({userId:e}){let a=Y().id===e;return t(M,{title:"Sessions",about:"The browsers and programs that are signed in.",action:t(X,{title:"End all sessions?",body:a?"You will be signed out everywhere, here too. API keys keep working.":"The user will be signed out everywhere. Their API keys keep working.",action:"End all sessions",run:()=>S(ki,{userId:e}),done:"All sessions have ended."}),children:t(ie,{query:Ci,id:e,list:o=>o.user?.sessions,empty:"Not signed in anywhere.",children:({id:o,provider:r,current:s,ip:n,userAgent:u,createdAt:i,lastSeenAt:d})=>t($,{title:t(p,{children:[Ye(u)," ",s&&t(ee,{tone:"good",children:"This session"})]}),detail:t(p,{children:[ge(r),n&&` \xB7 ${n}`," \xB7 signed in ",t(B,{time:i})," \xB7 last used ",t(B,{time:d})]}),children:s?t(x,{look:"small",onClick:()=>Ae(),children:"Sign out here"}):t(X,{title:"End this session?",body:`${Ye(u)} will be signed out.`,action:"End session",subject:Ye(u),run:()=>S(wi,{id:o}),done:"The session has ended."})},o)})})}var bi=c("mutation BeginPasskeyLogin($challenge: String) { beginPasskeyLogin(challenge: $challenge) { ceremony options } }"),Pi=c("mutation BeginPasskeyRegistration { beginPasskeyRegistration { ceremony options } }");function he(){return!!oe.value.data?.features.passkeys&&"PublicKeyCredential"in window&&"parseRequestOptionsFromJSON"in PublicKeyCredential}async function _n(e){try{return(await e).toJSON()}catch(a){let o={NotAllowedError:"No passkey was used: the prompt was closed or timed out.",InvalidStateError:"This device already has a passkey for your account.",SecurityError:"Passkeys work only at Roster's public address. Open this page there."},r=a instanceof DOMException&&o[a.name];throw r?new Q(r):a}}async function ua(e){let{ceremony:a,options:o}=(await k(bi,{challenge:e})).beginPasskeyLogin,r=PublicKeyCredential.parseRequestOptionsFromJSON(o);return{ceremony:a,response:await _n(navigator.credentials.get({publicKey:r}))}}async function En(){let{ceremony:e,options:a}=(await k(Pi,{})).beginPasskeyRegistration,o=PublicKeyCredential.parseCreationOptionsFromJSON(a);return{ceremony:e,response:await _n(navigator.credentials.create({publicKey:o}))}}var ht=c("mutation SendVerificationEmail { sendVerificationEmail }"),Di=c(`
  mutation ChangePassword($currentPassword: String, $newPassword: String!) {
    changePassword(currentPassword: $currentPassword, newPassword: $newPassword) { id }
  }
`),Ai=c("mutation BeginTotp { beginTotp { secret qrCodeDataUrl } }"),vi=c("mutation ConfirmTotp($code: String!) { confirmTotp(code: $code) { codes } }"),Mi=c(`
  mutation AddPasskey($ceremony: String!, $response: JSON!, $name: String!) {
    addPasskey(ceremony: $ceremony, response: $response, name: $name) { recoveryCodes { codes } }
  }
`);async function Lt(e,a){return await S(Di,{currentPassword:e,newPassword:a}),await O(),!0}function yt(e){return Xe("Your recovery codes","Keep these somewhere safe. If you lose your second factor, each one signs you in once.",e.join(`
`),"roster-recovery-codes.txt")}async function It(){let{secret:e,qrCodeDataUrl:a}=(await k(Ai,{})).beginTotp,o=await A({title:"Set up an authenticator app",body:t(p,{children:[t("p",{children:"Scan this with the app, or type in the key below it."}),t("img",{class:"qr",src:a,alt:"QR code for an authenticator app",width:184,height:184}),t("pre",{class:"secret",children:e}),t(I,{name:"code",label:"Code from the app",inputMode:"numeric",autocomplete:"one-time-code",autofocus:!0,required:!0})]}),action:"Turn on",run:r=>S(vi,{code:r.text("code").replaceAll(" ","")})});o&&(await yt(o.confirmTotp.codes),await O())}async function St(){let e=await A({title:"Add a passkey",body:t(I,{name:"name",label:"Name",hint:"To tell it from your other passkeys.",initial:Ye(navigator.userAgent).slice(0,60),autofocus:!0,required:!0}),action:"Continue",run:async a=>S(Mi,{...await En(),name:a.text("name")})});e&&(e.addPasskey.recoveryCodes&&await yt(e.addPasskey.recoveryCodes.codes),await O())}var Ri=e=>e/2**32|0,$i=e=>e>>>0;function Vn(e,a,o,r){let s=Ri(o),n=$i(o);e.setUint32(a,r?n:s,r),e.setUint32(a+4,r?s:n,r)}function Nn(e){return e instanceof Uint8Array||ArrayBuffer.isView(e)&&e.constructor.name==="Uint8Array"&&"BYTES_PER_ELEMENT"in e&&e.BYTES_PER_ELEMENT===1}var Ct=e=>e?`"${e}" `:"";function Oa(e,a=""){if(typeof e!="number")throw new TypeError(Ct(a)+"expected number, got "+typeof e);if(!Number.isSafeInteger(e)||e<0)throw new RangeError(Ct(a)+"expected integer >= 0, got "+e);return e}function On(e,a=""){if(typeof e!="boolean")throw new TypeError(Ct(a)+"expected boolean, got type="+typeof e);return e}function ro(e,a,o=""){if(Nn(e)&&(a===void 0||e.length===a))return e;a!==void 0&&Oa(a,"length");let r=Nn(e),s=a!==void 0?` of length ${a}`:"",n=r?`length=${e.length}`:`type=${typeof e}`,u=Ct(o)+"expected Uint8Array"+s+", got "+n;throw r?new RangeError(u):new TypeError(u)}function so(e,a=!0){if(a!==!0&&a!==!1)throw new TypeError('"checkFinished" expected boolean, got type='+typeof a);if(e.destroyed)throw new Error("hash was destroyed");if(a&&e.finished)throw new Error("digest() was already called")}function Hn(e,a){ro(e,void 0,"output");let o=a.outputLen;if(!(e.length>=o))throw new RangeError('"output" expected length >= '+o)}function no(e){return new DataView(e.buffer,e.byteOffset,e.byteLength)}function Wn(e,a,o,r=!1){let s=Uint8Array.prototype,n=Object.getPrototypeOf,u=ArrayBuffer.isView,i=Object.prototype.hasOwnProperty,d=Object.getOwnPropertyDescriptor(n(s),Symbol.toStringTag).get;return Object.freeze(Object.assign((f,L)=>r&&L!==void 0||!u(f)||n(f)!==s||d.call(f)!=="Uint8Array"||i.call(f,"length")||i.call(f,"buffer")||i.call(f,"byteOffset")||i.call(f,"byteLength")||f.length>a?e(f,L):o(f,f.length),e))}function qi(e,a,o){let r=a(void 0);return e.outputLen=r.outputLen,e.blockLen=r.blockLen,e.canXOF=r.canXOF,e.create=s=>a(s),o&&Object.assign(e,o),Object.freeze(e)}function Gn(e,a){return qi((r,s)=>{let n=e(s);try{return n.update(r).digest()}catch(u){throw n.destroy(),u}},e,a)}var Kn=e=>({oid:Uint8Array.from([6,9,96,134,72,1,101,3,4,2,e])});var wt=class{blockLen;outputLen;canXOF=!1;padOffset;isLE;buffer;view;finished=!1;length=0;pos=0;destroyed=!1;constructor(a,o,r,s){Oa(a,"blockLen"),Oa(o,"outputLen"),Oa(r,"padOffset"),On(s,"isLE"),this.blockLen=a,this.outputLen=o,this.padOffset=r,this.isLE=s,this.buffer=new Uint8Array(a),this.view=no(this.buffer)}update(a){so(this),ro(a);let{view:o,buffer:r,blockLen:s}=this,n=a.length,u=!1;for(let i=0;i<n;){let d=Math.min(s-this.pos,n-i);if(d===s){if(n-i<2*s&&a.byteLength-i>=s){r.set(n===s?a:a.subarray(i,i+s)),this.process(o,0),r.fill(0),i+=s,u=!0;continue}let m=no(a);for(;s<=n-i;i+=s)this.process(m,i);u=!0;continue}r.set(i===0&&d===n?a:a.subarray(i,i+d),this.pos),this.pos+=d,i+=d,this.pos===s&&(this.process(o,0),this.pos=0,u=!0)}return this.length+=a.length,u&&this.roundClean(),this}digestInto(a){so(this),Hn(a,this),this.finished=!0;let{buffer:o,view:r,blockLen:s,isLE:n}=this,{pos:u}=this;o[u++]=128,o.fill(0,u),this.padOffset>s-u&&(this.process(r,0),o.fill(0)),Vn(r,s-8,this.length*8,n),this.process(r,0),this.roundClean();let i=this.outputLen,d=i/4,m=this.get();if(i%4||d>m.length)throw new Error("invalid outputLen");for(let f=0,L=0;f<d;f++,L+=4){let h=m[f];n?(a[L]=h,a[L+1]=h>>>8,a[L+2]=h>>>16,a[L+3]=h>>>24):(a[L]=h>>>24,a[L+1]=h>>>16,a[L+2]=h>>>8,a[L+3]=h)}}digest(){let{buffer:a,outputLen:o}=this;this.digestInto(a);let r=a.slice(0,o);return this.destroy(),r}_cloneIntoMeta(a){let{buffer:o,length:r,finished:s,destroyed:n,pos:u}=this;return a.destroyed=n,a.finished=s,a.length=r,a.pos=u,u&&a.buffer.set(o),a}clone(){return this._cloneInto()}};function uo(e,a,o){let r=0;for(let s=2,n=0;n<e.length;s++){let u=2;for(;s%u;)u++;if(u===s){let i=a(s)%1*4294967296|0;e[n++]=i,r=(r<<5)-r+i|0}}if(r!==o)throw new Error("invalid SHA2 constants");return e}var io=uo(new Uint32Array(8),Math.sqrt,-1516613119);var zn=uo(new Int32Array(64),Math.cbrt,-366505483),kt=new Int32Array(new ArrayBuffer(64)),lo=!1;function Ti(e,a,o){e[a]=o>>>24,e[a+1]=o>>>16,e[a+2]=o>>>8,e[a+3]=o}var Ui=new Int32Array(8);function Qn(e,a){let o=e[0],r=e[1],s=e[2],n=e[3],u=e[4],i=e[5],d=e[6],m=e[7],f=0,L=0;for(let h=0;h<64;h+=2){let l=h&15,C=a[l];if(h>=16){let b=a[l+1&15],w=a[l+14&15];C=(C+((b>>>7|b<<25)^(b>>>18|b<<14)^b>>>3)|0)+(a[l+9&15]+((w>>>17|w<<15)^(w>>>19|w<<13)^w>>>10)|0)|0,a[l]=C}f=((m+zn[h]|0)+C|0)+(d^u&(i^d))|0,f=f+((u>>>6|u<<26)^(u>>>11|u<<21)^(u>>>25|u<<7))|0,L=((o>>>2|o<<30)^(o>>>13|o<<19)^(o>>>22|o<<10))+(o&r^s&(o^r))|0,m=d,d=i,i=u,u=n+f|0,n=s,s=r,r=o,o=f+L|0;let T=h+1&15,P=a[T];if(h>=16){let b=a[T+1&15],w=a[T+14&15];P=(P+((b>>>7|b<<25)^(b>>>18|b<<14)^b>>>3)|0)+(a[T+9&15]+((w>>>17|w<<15)^(w>>>19|w<<13)^w>>>10)|0)|0,a[T]=P}f=((m+zn[h+1]|0)+P|0)+(d^u&(i^d))|0,f=f+((u>>>6|u<<26)^(u>>>11|u<<21)^(u>>>25|u<<7))|0,L=((o>>>2|o<<30)^(o>>>13|o<<19)^(o>>>22|o<<10))+(o&r^s&(o^r))|0,m=d,d=i,i=u,u=n+f|0,n=s,s=r,r=o,o=f+L|0}e[0]=o+e[0]|0,e[1]=r+e[1]|0,e[2]=s+e[2]|0,e[3]=n+e[3]|0,e[4]=u+e[4]|0,e[5]=i+e[5]|0,e[6]=d+e[6]|0,e[7]=m+e[7]|0}function Bi(e,a,o,r,s,n){n.set(o);for(let i=0;;i+=64){let d=Math.min(64,Math.max(0,a-i)),m=0;for(;m+4<=d;m+=4){let l=i+m;s[m>>>2]=e[l]<<24|e[l+1]<<16|e[l+2]<<8|e[l+3]}for(let l=m>>>2;l<16;l++)s[l]=0;let f=0,L=24;for(;m<d;m++,L-=8)f|=e[i+m]<<L;a>=i&&d<64&&(s[m>>>2]=f|128<<L);let h=a-i<56;if(h&&(s[15]=a*8),Qn(n,s),h)break}let u=new Uint8Array(r);for(let i=0;i<r;i+=4)Ti(u,i,n[i>>>2]);return u}function Fi(e,a,o,r){let s=!lo,n=s?kt:new Int32Array(16),u=s?Ui:new Int32Array(8);s&&(lo=!0);try{return Bi(e,a,o,r,n,u)}finally{for(let i=0;i<16;i++)n[i]=0;for(let i=0;i<8;i++)u[i]=0;s&&(lo=!1)}}function _i(e,a){let o=e.outputLen;return Wn(e,119,(r,s)=>Fi(r,s,a,o))}var fo=class extends wt{S;constructor(a,o){super(64,a,8,!1);let r=new Int32Array(8);r.set(o),this.S=r}get(){return this.S}_cloneInto(a){return(a||=new this.constructor).S.set(this.S),this._cloneIntoMeta(a)}process(a,o){for(let r=0;r<16;r++,o+=4)kt[r]=a.getInt32(o,!1);Qn(this.S,kt)}roundClean(){for(let a=0;a<16;a++)kt[a]=0}destroy(){this.destroyed=!0,this.buffer.fill(0);for(let a=0;a<8;a++)this.S[a]=0}},co=class extends fo{constructor(){super(32,io)}};var Xn=_i(Gn(()=>new co,Kn(1)),io);function po(e){return btoa(String.fromCharCode(...e)).replaceAll("+","-").replaceAll("/","_").replaceAll("=","")}function bt(){return po(crypto.getRandomValues(new Uint8Array(32)))}var Ei=c("query Identities($id: ID!) { user(id: $id) { identities { id provider subject email lastLoginAt } } }"),Vi=c("mutation UnlinkIdentity($id: ID!) { unlinkIdentity(id: $id) { id } }");function Pt({userId:e,action:a}){return t(M,{title:"Linked accounts",about:"Accounts at other providers that sign in as this user.",action:a,children:t(_,{query:U(Ei,{id:e}),children:({user:o})=>t(xe,{of:o?.identities??[],empty:"No account is linked.",children:({id:r,provider:s,subject:n,email:u,lastLoginAt:i})=>t($,{title:ge(s),detail:t(p,{children:[u&&`${u} \xB7 `,t("code",{children:n})," \xB7 last used ",t(B,{time:i})]}),children:t(X,{title:`Unlink ${ge(s)}?`,body:`${u??n} will no longer sign in to this account, and the other sessions that came through it will end.`,action:"Unlink",subject:ge(s),run:()=>S(Vi,{id:r}),done:"The account is unlinked."})},r)})})})}var Ni=c(`
  mutation BeginIdentityLink($provider: String!, $codeChallenge: String!, $returnTo: String!) {
    beginIdentityLink(provider: $provider, codeChallenge: $codeChallenge, returnTo: $returnTo) { url }
  }
`),Oi=c(`
  mutation CompleteIdentityLink($code: String!, $codeVerifier: String!) { completeIdentityLink(code: $code, codeVerifier: $codeVerifier) { id } }
`),Jn="/account?tab=security",mo="roster:link-verifier";async function Hi(e){let a=bt(),o=po(Xn(new TextEncoder().encode(a))),{beginIdentityLink:r}=await k(Ni,{provider:e,codeChallenge:o,returnTo:Jn});sessionStorage.setItem(mo,a),location.assign(r.url)}async function Wi(){let e=new URLSearchParams(location.search),a=e.get("code");if(!a&&!e.has("error"))return;let o=sessionStorage.getItem(mo);if(sessionStorage.removeItem(mo),W(Jn,"replace"),!o)throw new Error("Linking has to begin and end in the same tab. Try again.");if(!a)throw new Error(Oe(e.get("error_description")??"The provider refused"));await S(Oi,{code:a,codeVerifier:o}),G("The account is linked.")}function jn(){let e=V().authProviders.filter(({flow:s})=>s==="REDIRECT"),[a,o]=D();de(()=>{Wi().catch(s=>s instanceof pe||o(j(s).message))},[]);let r=e.map(({name:s,label:n})=>t(x,{look:"small",onClick:()=>Hi(s),children:["Link ",n]},s));return t(p,{children:[a&&t(N,{tone:"bad",children:["Nothing was linked. ",a]}),t(Pt,{userId:Y().id,action:r})]})}var Gi=c(`
  query Factors { viewer { hasPassword mfaEnabled totpEnabled recoveryCodesLeft passkeys { id name createdAt lastUsedAt } } }
`),Ki=c("mutation DisableTotp { disableTotp { id } }"),zi=c("mutation RegenerateRecoveryCodes { regenerateRecoveryCodes { codes } }"),Qi=c("mutation RenamePasskey($id: ID!, $name: String!) { renamePasskey(id: $id, name: $name) { id } }"),Xi=c("mutation RemovePasskey($id: ID!) { removePasskey(id: $id) { id } }");function Ji(e){return A({title:e?"Change your password":"Set a password",body:t(p,{children:[t("p",{children:"Your other sessions will end."}),e&&t(I,{name:"currentPassword",label:"Current password",type:"password",autocomplete:"current-password",autofocus:!0,required:!0}),t(me,{autofocus:!e})]}),action:"Save password",run:a=>Lt(e?a.text("currentPassword"):null,a.text("newPassword")),done:"Your password is saved."})}async function ji(){let e=await A({title:"Replace your recovery codes?",body:"The codes that you have now will stop working.",action:"Replace codes",danger:!0,run:()=>S(zi,{})});e&&await yt(e.regenerateRecoveryCodes.codes)}function Zi({own:{hasPassword:e,totpEnabled:a,mfaEnabled:o,recoveryCodesLeft:r}}){let s=V().authProviders.some(({name:n})=>n==="local");return t(M,{title:"Signing in",children:t("ul",{class:"rows",children:[(s||e)&&t($,{title:"Password",detail:e?"You can sign in with a password.":"You have no password here.",children:t(x,{look:"small",onClick:()=>Ji(e),children:e?"Change password":"Set a password"})}),t($,{title:t(p,{children:["Authenticator app ",a&&t(ee,{tone:"good",children:"On"})]}),detail:"A six-digit code as the second step of signing in.",children:a?t(X,{title:"Turn off the authenticator app?",body:"Its codes will stop working. Unless you have a passkey, your password alone will sign you in.",action:"Turn off",run:()=>S(Ki,{}).then(O)}):t(x,{look:"small",onClick:It,children:"Set up"})}),o&&t($,{title:"Recovery codes",detail:`${K(r,"code")} left. Each signs you in once, in place of a second factor.`,children:t(x,{look:"small",onClick:ji,children:"Replace codes"})})]})})}function Yi({passkeys:e}){let a=(o,r)=>A({title:"Rename the passkey",body:t(I,{name:"name",label:"Name",initial:r,autofocus:!0,required:!0}),action:"Rename",run:s=>S(Qi,{id:o,name:s.text("name")})});return t(M,{title:"Passkeys",about:"Sign in with a fingerprint, your face, a PIN or a security key.",action:he()&&t(x,{look:"small",onClick:St,children:"Add a passkey"}),children:t(xe,{of:e,empty:he()?"No passkeys.":"Passkeys need a current browser, and a server that has a host name and HTTPS.",children:({id:o,name:r,createdAt:s,lastUsedAt:n})=>t($,{title:r,detail:t(p,{children:["Added ",t(B,{time:s})," \xB7 last used ",t(B,{time:n})]}),children:[t(x,{look:"small",label:`Rename ${r}`,onClick:()=>a(o,r),children:"Rename"}),t(X,{title:`Remove ${r}?`,body:"This passkey will no longer sign you in.",action:"Remove",subject:r,run:()=>S(Xi,{id:o}).then(O)})]},o)})})}function Zn(){return t(_,{query:U(Gi,{}),children:({viewer:e})=>e&&t(p,{children:[t(Zi,{own:e}),t(Yi,{passkeys:e.passkeys})]})})}var ed=c("query OwnProfile { viewer { ...Profile } }"),ad=c("mutation UpdateProfile($input: UpdateProfileInput!) { updateProfile(input: $input) { id } }");function Yn(){let{id:e}=Y();return t(p,{children:[t(re,{title:"My account",about:"Your profile, and the ways in which you and your programs sign in."}),t(ft,{tabs:[["profile","Profile",t(td,{})],["security","Security",t(p,{children:[t(Zn,{}),t(jn,{})]})],["sessions","Sessions",t(xt,{userId:e})],["keys","Keys",t(ct,{userId:e})]]})]})}function td(){return t(M,{title:"Profile",children:t(_,{query:U(ed,{}),children:({viewer:e})=>e&&t(gt,{saved:{...e,email:e.pendingEmail??e.email},read:mt,save:a=>S(ad,{input:a}),children:[t(od,{user:e}),t("div",{class:"pair",children:[t(I,{name:"username",label:"Username",hint:"Only an admin can change it.",initial:e.username,disabled:!0}),t(I,{name:"email",label:"Email",inputMode:"email",autocomplete:"email",initial:e.pendingEmail??e.email})]}),t(pt,{user:e})]})})})}function od({user:{email:e,pendingEmail:a,emailVerified:o}}){let{mail:r}=V().features;return!a&&(!e||o||!r)?null:t(N,{tone:"warn",children:t("div",{class:"actions",children:[t("span",{children:[a??e," is not confirmed yet.",a&&e&&` Until it is, your address stays ${e}.`,!r&&" Ask an admin to confirm it."]}),r&&t(x,{look:"small",onClick:()=>k(ht,{}).then(()=>G("A link is on its way.")),children:"Send a link"})]})})}c("fragment Event on AuditEvent { id action actorId actorName targetId targetName ip changes createdAt }");var xo=c(`
  query Events($filter: AuditFilter, $first: Int, $after: String, $last: Int, $before: String) {
    auditEvents(filter: $filter, first: $first, after: $after, last: $last, before: $before) { pageInfo { ...Place } nodes { ...Event } }
  }
`),au=/failed|denied/,rd=[[au,$e],[/login|logout|session/,Ra],[/key|password|mfa|totp|client|identity/,va],[/^group/,Ke],[/^wallet/,Fa],[/^subdomain/,Da],[/^user/,Ge]],ho=e=>Qe(e).replace(/\b(api|mfa|totp|scim|sso)\b/gi,a=>a.toUpperCase());function eu({id:e,name:a}){return e?t("a",{href:`/${e.startsWith("grp_")?"groups":"users"}/${e}`,children:a??e}):t(p,{children:a})}var go=e=>typeof e=="string"?e:e==null?"none":JSON.stringify(e);function sd({action:e,changes:a,ip:o,createdAt:r}){let{before:s,after:n,...u}=a;return[...Object.keys({...s,...n}).map(i=>[i,t(p,{children:[s&&t("del",{children:go(s[i])}),s&&n&&" \u2192 ",n&&go(n[i])]})]),...Object.entries(u).map(([i,d])=>[i,go(d)]),["Action",t("a",{href:`/audit?action=${encodeURIComponent(e)}`,children:e})],["Address",o??"none"],["Time",qe(r)]]}function Lo({event:e}){let{action:a,actorId:o,actorName:r,targetId:s,targetName:n,createdAt:u}=e,[i,d]=D(!1),m=rd.find(([L])=>L.test(a))?.[1]??xa,f=(o??r)&&(!o||o!==s);return t("li",{class:"row event",children:[t("div",{class:"event-line",children:[t("span",{class:au.test(a)?"event-icon bad":"event-icon",children:t(m,{})}),t("div",{class:"grow",children:[t("b",{children:ho(a)}),t("div",{class:"detail",children:[t(eu,{id:s,name:n})," ",f&&t(p,{children:["by ",t(eu,{id:o,name:r})]})]})]}),t(B,{time:u}),t("button",{type:"button",class:"button quiet icon","aria-label":"Details","aria-expanded":i,onClick:()=>d(!i),children:i?t(Ca,{}):t(Ia,{})})]}),i&&t(ta,{of:sd(e)})]})}function Dt({filter:e}){return t(_,{query:U(xo,{filter:e,...sa(25)}),children:({auditEvents:{nodes:a,pageInfo:o}})=>t(p,{children:[a.length===0?t(ea,{title:"No events match"}):t("ul",{class:"rows",children:a.map(r=>t(Lo,{event:r},r.id))}),t(na,{place:o})]})})}function Ha(e){return[e.username,e.email].filter(a=>a&&a!==q(e)).join(" \xB7 ")}function At({user:e,linked:a=!0}){return t("div",{class:"person",children:[t(Ue,{user:e}),t("div",{children:[a?t("a",{href:`/users/${e.id}`,children:q(e)}):t("b",{children:q(e)}),t("small",{children:Ha(e)})]})]})}function vt({role:e}){return t(ee,{tone:e==="USER"?void 0:"accent",children:Qe(e)})}function Mt({status:e}){return t(ee,{tone:{ACTIVE:"good",DEACTIVATED:"warn",DELETED:"bad"}[e],children:Qe(e)})}var nd=c("query FindUsers($search: String) { found: users(filter: { search: $search }, first: 6) { nodes { ...Person } } }"),ud=c("query FindGroups($search: String) { found: groups(search: $search, first: 6) { nodes { id name } } }");function id({source:e,choose:a}){let[o,r]=D("");return t("div",{class:"stack",children:[t(to,{label:`Search ${e.noun}`,value:o,onSearch:r}),t(_,{query:U(e.query,{search:o.trim()||null}),children:({found:s})=>t(xe,{of:s.nodes,empty:`No ${e.noun} found.`,children:n=>t($,{title:e.show(n),children:t(x,{look:"small",label:`Choose ${e.name(n)}`,onClick:()=>a(n),children:"Choose"})},n.id)})}),t("footer",{children:t(x,{onClick:()=>a(),children:"Cancel"})})]})}async function tu(e,a){let o;return await Be(e,r=>t(id,{source:a,choose:s=>{o=s,r()}})),o}function Rt(e){return tu(e,{query:nd,noun:"users",name:q,show:a=>t(At,{user:a,linked:!1})})}function ou(){return tu("Add to a group",{query:ud,noun:"groups",name:e=>e.name,show:e=>t(p,{children:e.name})})}var dd=c("query Name($id: ID!) { user(id: $id) { ...Person } }"),ld=["user.created","user.updated","user.deleted"];function ru(e,a=0){let o=new Date(`${e}T00:00`);return o.setDate(o.getDate()+a),Number.isNaN(o.getTime())?void 0:o.toISOString()}function fd({id:e}){let a=U(dd,{id:e}).data?.user;return t(p,{children:a?q(a):e})}function su({param:e,label:a}){let o=v().searchParams.get(e);async function r(){let s=await Rt(`${a} whom?`);s&&Te({[e]:s.id})}return t(x,{onClick:r,children:t("span",{class:"clip",children:[t("span",{class:"muted",children:a})," ",o?t(fd,{id:o}):"anyone"]})})}function nu({param:e,label:a}){return t("label",{children:[a,t("input",{type:"date",value:v().searchParams.get(e)??"",onChange:o=>Te({[e]:o.currentTarget.value},"replace")})]})}function uu(){let{searchParams:e,search:a}=v(),o=e.get("action"),[r,s]=[ru(e.get("from")),ru(e.get("to"),1)],n={action:o?[o]:null,actorId:e.get("actor"),targetId:e.get("target"),createdAt:r??s?{gte:r,lt:s}:null};return t(p,{children:[t(re,{title:"Audit log",about:"Every change, sign-in, failed sign-in and denial, newest first."}),t("div",{class:"toolbar",children:[t(Na,{param:"action",label:"Action",options:[["","Any action"],...ld.map(u=>[u,ho(u)])]}),t(su,{param:"actor",label:"Done by"}),t(su,{param:"target",label:"Done to"}),t(nu,{param:"from",label:"From"}),t(nu,{param:"to",label:"To"}),a&&t("a",{class:"button quiet",href:"/audit",children:"Clear"})]}),t("div",{class:"card",children:t(Dt,{filter:n})})]})}var cd=c("mutation CreateUser($input: CreateUserInput!) { createUser(input: $input) { ...Person } }"),pd=c("mutation CreateResetLink($userId: ID!) { createPasswordResetLink(userId: $userId) { url expiresAt } }");function yo({initial:e,hint:a}){let o=[["USER","User"],["ADMIN","Admin"]];return(Y().role==="OWNER"||e==="OWNER")&&o.push(["OWNER","Owner"]),t(we,{name:"role",label:"Role",hint:a,initial:e,options:o})}async function Io(e,a){let{url:o,expiresAt:r}=(await S(pd,{userId:a.id})).createPasswordResetLink;await Xe(e,`Give this link to ${q(a)}, to choose a password. It works once, until ${qe(r)}. No mail is sent.`,o)}function md(){let[e,a]=D("invite");return t(p,{children:[t("div",{class:"pair",children:[t(I,{name:"username",label:"Username",autofocus:!0}),t(I,{name:"email",label:"Email",inputMode:"email"}),t(I,{name:"displayName",label:"Display name"}),t(yo,{})]}),t(we,{name:"access",label:"How they get in",options:[["invite","With an invitation link"],["password","With a password that I set"],["none","By single sign-on, or later"]],onChange:a}),e==="password"&&t(p,{children:[t(me,{name:"password",label:"Password"}),t(Se,{name:"mustChangePassword",initial:!0,children:"They must change it when they first sign in"})]})]})}async function $t(){let e=!1,a=await A({title:"New user",body:t(md,{}),action:"Create user",run:o=>(e=o.text("access")==="invite",S(cd,{input:{username:o.optional("username"),email:o.optional("email"),displayName:o.optional("displayName"),role:o.text("role"),password:o.text("password")||null,mustChangePassword:o.has("mustChangePassword")}}))});a&&(W(`/users/${a.createUser.id}`),e&&await Io("Invitation link",a.createUser))}var gd=c(`
  query Stats {
    userStats { totalUsers adminUsers activeUsers deactivatedUsers deletedUsers mfaUsers ssoUsers signups { day count } }
  }
`),xd=c("query Status { systemStatus { version database startedAt providers { name healthy problem } } }");function iu(){let e=U(gd,{}),a=U(xo,{first:6});return t(p,{children:[t(re,{title:"Dashboard",children:t(x,{look:"primary",onClick:$t,children:"New user"})}),t(_,{query:e,children:({userStats:o})=>t(hd,{stats:o})}),t("div",{class:"columns",children:[t("div",{class:"stack",children:[e.data&&t(Ld,{days:e.data.userStats.signups}),t(M,{title:"Recent activity",action:t("a",{href:"/audit",children:"See all"}),children:t(_,{query:a,children:({auditEvents:o})=>t(xe,{of:o.nodes,empty:"Nothing has happened yet.",children:r=>t(Lo,{event:r},r.id)})})})]}),t(yd,{})]})]})}function hd({stats:e}){let a=r=>`${Math.round(100*r/(e.totalUsers||1))}% of users`,o=[["Users",e.totalUsers,`${Ie(e.ssoUsers)} with a linked account`,""],["Active",e.activeUsers,`${Ie(e.deactivatedUsers)} deactivated, ${Ie(e.deletedUsers)} deleted`,"?status=active"],["Admins",e.adminUsers,"Owners included","?role=admins"],["Second factor",e.mfaUsers,a(e.mfaUsers),"?only=mfa"]];return t("div",{class:"stats",children:o.map(([r,s,n,u])=>t("a",{class:"card stat",href:`/users${u}`,children:[r," ",t("b",{children:Ie(s)})," ",t("small",{children:n})]},r))})}function Ld({days:e}){let a=(i="")=>new Date(i).toLocaleDateString(void 0,{month:"short",day:"numeric",timeZone:"UTC"}),o=e.reduce((i,d)=>i+d.count,0),r=Math.max(1,...e.map(i=>i.count)),s=2*10**Math.max(0,Math.floor(Math.log10(r/2))),n=Math.ceil(r/s)*s,u=e.filter(i=>i.count>0).map(i=>`${a(i.day)}: ${i.count}`);return t(M,{title:"Sign-ups",about:`${K(o,"new account")} in the last ${e.length} days`,children:t("div",{class:"chart",role:"img","aria-label":`Sign-ups by day. ${u.join(", ")||"None"}.`,children:[t("div",{class:"chart-y",children:[n,n/2,0].map(i=>t("span",{children:Ie(i)},i))}),t("div",{class:"bars",children:e.map(i=>t("div",{title:`${a(i.day)}: ${Ie(i.count)}`,children:t("i",{style:{height:i.count?`max(2px, ${100*i.count/n}%)`:"0"}})},i.day))}),t("div",{class:"chart-x",children:[t("span",{children:a(e[0]?.day)}),t("span",{children:a(e.at(-1)?.day)})]})]})})}function yd(){return t(_,{query:U(xd,{}),children:({systemStatus:{version:e,database:a,startedAt:o,providers:r}})=>t("div",{class:"stack",children:[t(M,{title:"Sign-in providers",children:t(xe,{of:r,empty:"No provider is configured.",children:({name:s,healthy:n,problem:u})=>t($,{title:ge(s),detail:u,children:t(ee,{tone:n?"good":"bad",children:n?"Working":"Failing"})},s)})}),t(M,{title:"System",children:t(ta,{of:[["Version",e],["Database",a==="sqlite"?"SQLite":"PostgreSQL"],["Started",t(B,{time:o})]]})})]})})}var Id=c(`
  query Groups($search: String, $first: Int, $after: String, $last: Int, $before: String) {
    groups(search: $search, first: $first, after: $after, last: $last, before: $before) {
      totalCount
      pageInfo { ...Place }
      nodes { id name description members(first: 0) { totalCount } }
    }
  }
`),Sd=c("mutation CreateGroup($name: String!, $description: String) { createGroup(name: $name, description: $description) { id } }");function So({name:e,description:a}){return t(p,{children:[t(I,{name:"name",label:"Name",initial:e,autofocus:!0,required:!0}),t(I,{name:"description",label:"Description (optional)",initial:a})]})}async function Cd(){let e=await A({title:"New group",body:t(So,{}),action:"Create group",run:a=>S(Sd,{name:a.text("name"),description:a.optional("description")})});e&&W(`/groups/${e.createGroup.id}`)}function du(){let e=v().searchParams.get("q")?.trim()||null;return t(p,{children:[t(re,{title:"Groups",about:"Sets of users, for your application to act on. They give no rights in Roster.",children:t(x,{look:"primary",onClick:Cd,children:"New group"})}),t("div",{class:"toolbar",children:t(lt,{label:"Search groups"})}),t("div",{class:"card",children:t(_,{query:U(Id,{search:e,...sa(25)}),children:({groups:{nodes:a,pageInfo:o,totalCount:r}})=>t(p,{children:[a.length===0?t(ea,{title:e?"No groups match":"No groups yet",children:e?"Try a part of the name.":"Create one, then add users to it."}):t("ul",{class:"rows",children:a.map(({id:s,name:n,description:u,members:i})=>t($,{title:t("a",{class:"plain",href:`/groups/${s}`,children:n}),detail:u,children:t("span",{class:"muted",children:K(i.totalCount,"member")})},s))}),t(na,{place:o,children:K(r,"group")})]})})})]})}var wd=c("mutation AddMembers($id: ID!, $userIds: [ID!]!) { addGroupMembers(id: $id, userIds: $userIds) { id } }"),kd=c("mutation RemoveMembers($id: ID!, $userIds: [ID!]!) { removeGroupMembers(id: $id, userIds: $userIds) { id } }"),bd=c(`
  query GroupsOfUser($id: ID!, $after: String) { user(id: $id) { groups(first: 10, after: $after) { pageInfo { ...Place } nodes { id name } } } }
`);async function Co(e,a){await S(wd,{id:e.id,userIds:a}),G(`Added to ${e.name}.`)}async function wo(e){let a=await ou();return a&&await Co(a,e),!!a}function ko({group:e,user:a}){return t(X,{title:`Remove from ${e.name}?`,body:`${q(a)} will leave the group, and keep their account.`,action:"Remove",subject:`${q(a)} from ${e.name}`,run:()=>S(kd,{id:e.id,userIds:[a.id]})})}function lu({user:e}){return t(M,{title:"Groups",action:t(x,{look:"small",onClick:()=>wo([e.id]),children:"Add to a group"}),children:t(ie,{query:bd,id:e.id,list:a=>a.user?.groups,empty:"Not in any group.",children:a=>t($,{title:t("a",{class:"plain",href:`/groups/${a.id}`,children:a.name}),children:t(ko,{group:a,user:e})},a.id)})})}var Pd=c("query Group($id: ID!) { group(id: $id) { id name description members(first: 0) { totalCount } } }"),Dd=c(`
  query Members($id: ID!, $after: String) { group(id: $id) { members(first: 25, after: $after) { pageInfo { ...Place } nodes { ...Person } } } }
`),Ad=c(`
  mutation UpdateGroup($id: ID!, $name: String!, $description: String) { updateGroup(id: $id, name: $name, description: $description) { id } }
`),vd=c("mutation DeleteGroup($id: ID!) { deleteGroup(id: $id) }");function fu({id:e}){return t(_,{query:U(Pd,{id:e}),children:({group:a})=>a?t(Md,{group:a}):t(aa,{title:"There is no such group",back:"/groups",backTo:"the groups"})})}function Md({group:e}){let{id:a,name:o,description:r}=e,s=K(e.members.totalCount,"member"),n=()=>A({title:"Edit the group",body:t(So,{name:o,description:r}),action:"Save",run:d=>S(Ad,{id:a,name:d.text("name"),description:d.optional("description")})});async function u(){let d=`The group will be removed for good. It has ${s}; no account is deleted.`;await A({title:`Delete ${o}?`,body:d,action:"Delete group",danger:!0,run:()=>k(vd,{id:a}),done:"The group is deleted."})&&W("/groups","replace")}async function i(){let d=await Rt(`Add to ${o}`);d&&await Co(e,[d.id])}return t(p,{children:[t(it,{to:"/groups",children:"Groups"}),t(re,{title:o,about:r,children:[t(x,{onClick:n,children:"Edit"}),t(x,{look:"danger",onClick:u,children:"Delete"})]}),t(M,{title:"Members",about:s,action:t(p,{children:[t("a",{class:"button small",href:`/users?group=${a}`,children:"Search members"}),t(x,{look:"small",onClick:i,children:"Add a member"})]}),children:t(ie,{query:Dd,id:a,list:d=>d.group?.members,empty:"Nobody is in this group.",children:d=>t($,{title:t(At,{user:d}),children:t(ko,{group:e,user:d})},d.id)})})]})}var Rd=c(`
  query Subdomains($id: ID!, $after: String) {
    user(id: $id) { subdomains(first: 10, after: $after) { pageInfo { ...Place } nodes { id name createdAt } } }
  }
`),$d=c("mutation ClaimSubdomain($userId: ID!, $name: String!) { claimSubdomain(userId: $userId, name: $name) { id } }"),qd=c("mutation ReleaseSubdomain($id: ID!) { releaseSubdomain(id: $id) }");function cu({userId:e,limit:a}){let o=()=>A({title:"Claim a subdomain",body:t(I,{name:"name",label:"Name",hint:"Letters, digits and inner hyphens.",autofocus:!0,required:!0}),action:"Claim",run:r=>S($d,{userId:e,name:r.text("name").trim()})});return t(M,{title:"Subdomains",about:`This user may hold ${a}.`,action:t(x,{look:"small",onClick:o,children:"Claim a subdomain"}),children:t(ie,{query:Rd,id:e,list:r=>r.user?.subdomains,empty:"No subdomains.",children:({id:r,name:s,createdAt:n})=>t($,{title:s,detail:t(p,{children:["Claimed ",t(B,{time:n})]}),children:t(X,{title:`Release ${s}?`,body:"The user loses the name, and anyone can claim it.",action:"Release",subject:s,run:()=>S(qd,{id:r})})},r)})})}c("fragment Wallet on Wallet { id name currency balance deletedAt }");var Td=c(`
  query Wallets($id: ID!, $after: String) {
    user(id: $id) { wallets(includeDeleted: true, first: 10, after: $after) { pageInfo { ...Place } nodes { ...Wallet } } }
  }
`),Ud=c(`
  query Ledger($id: ID!, $after: String) {
    node(id: $id) { ... on Wallet { entries(first: 10, after: $after) { pageInfo { ...Place } nodes { id amount balanceAfter memo createdAt } } } }
  }
`),Bd=c(`
  mutation CreateWallet($userId: ID!, $name: String!, $currency: String!) { createWallet(userId: $userId, name: $name, currency: $currency) { id } }
`),Fd=c("mutation RenameWallet($id: ID!, $name: String!) { renameWallet(id: $id, name: $name) { id } }"),_d=c("mutation DeleteWallet($id: ID!) { deleteWallet(id: $id) { id } }"),Ed=c("mutation RestoreWallet($id: ID!) { restoreWallet(id: $id) { id } }"),Vd=c("mutation UpdateBalance($input: UpdateWalletBalanceInput!) { updateWalletBalance(input: $input) { id } }"),Wa=(e,a)=>`${Ie(BigInt(e))} ${a}`;function Nd(e){return A({title:"New wallet",body:t("div",{class:"pair",children:[t(I,{name:"name",label:"Name",autofocus:!0,required:!0}),t(I,{name:"currency",label:"Currency",initial:"sat",required:!0})]}),action:"Create wallet",run:a=>S(Bd,{userId:e,name:a.text("name"),currency:a.text("currency").trim()})})}function Od({id:e,name:a}){return A({title:"Rename the wallet",body:t(I,{name:"name",label:"Name",initial:a,autofocus:!0,required:!0}),action:"Rename",run:r=>S(Fd,{id:e,name:r.text("name")})})}function Hd({id:e,name:a,balance:o,currency:r}){let s=bt();return A({title:`Change the balance of ${a}`,body:t(p,{children:[t("p",{children:["It holds ",Wa(o,r),"."]}),t("div",{class:"pair",children:[t(we,{name:"change",label:"Change",options:[["ADD","Add"],["SET","Set to"]]}),t(I,{name:"amount",label:`Amount in ${r}`,hint:"A negative amount takes away.",autofocus:!0,required:!0})]}),t(I,{name:"memo",label:"Memo (optional)"})]}),action:"Apply",run:async n=>{let u=n.text("amount").trim();if(!/^-?\d+$/.test(u))throw new Q("Give a whole number, without separators.","BAD_USER_INPUT","amount");let i=n.text("change");return S(Vd,{input:{walletId:e,amount:u,change:i,memo:n.optional("memo"),idempotencyKey:s}})},done:"The balance is changed."})}function Wd({wallet:e}){let{id:a,name:o,balance:r,currency:s,deletedAt:n}=e,[u,i]=D(!1);return t(p,{children:[t($,{title:t(p,{children:[o," ",n&&t(ee,{tone:"bad",children:"Deleted"})]}),detail:Wa(r,s),children:[t("button",{type:"button",class:"button small","aria-expanded":u,onClick:()=>i(!u),children:"Ledger"}),n?t(x,{look:"small",onClick:()=>S(Ed,{id:a}),children:"Restore"}):t(p,{children:[t(x,{look:"small",onClick:()=>Hd(e),children:"Change balance"}),t(x,{look:"small",onClick:()=>Od(e),children:"Rename"})]}),t(X,{title:`Delete ${o}?`,body:n?"The wallet and its ledger will be removed for good. Its balance must be zero.":`The wallet will be out of use, and can be restored with its ${Wa(r,s)}.`,action:n?"Delete for good":"Delete",subject:o,run:()=>S(_d,{id:a})})]}),u&&t("li",{class:"ledger",children:t(ie,{query:Ud,id:a,list:({node:d})=>d&&"entries"in d?d.entries:null,empty:"The ledger has no entries.",children:({id:d,amount:m,balanceAfter:f,memo:L,createdAt:h})=>t($,{title:L??"No memo",detail:t(B,{time:h}),children:t("div",{class:"amount",children:[t("b",{class:m.startsWith("-")?"bad":"good",children:[!m.startsWith("-")&&"+",Wa(m,s)]}),t("small",{children:["leaves ",Wa(f,s)]})]})},d)})})]})}function pu({userId:e}){return t(M,{title:"Wallets",action:t(x,{look:"small",onClick:()=>Nd(e),children:"New wallet"}),children:t(ie,{query:Td,id:e,list:a=>a.user?.wallets,empty:"No wallets.",children:a=>t(Wd,{wallet:a},a.id)})})}var bo=c("mutation DeactivateUser($id: ID!) { deactivateUser(id: $id) { id } }"),Po=c("mutation RestoreUser($id: ID!) { restoreUser(id: $id) { id } }"),mu=c("mutation DeleteUser($id: ID!, $hard: Boolean!) { deleteUser(id: $id, hard: $hard) { id } }"),Gd=c(`
  query Holdings($id: ID!) {
    user(id: $id) {
      identities { id }
      groups(first: 0) { totalCount }
      wallets(includeDeleted: true, first: 0) { totalCount }
      subdomains(first: 0) { totalCount }
      apiKeys(first: 0) { totalCount }
      presharedKeys(first: 0) { totalCount }
    }
  }
`);async function Kd(e,a){let{user:o}=await k(Gd,{id:e});if(!o)return W("/users","replace");let r=[[o.identities.length,"linked account"],[o.groups.totalCount,"group membership"],[o.wallets.totalCount,"wallet"],[o.subdomains.totalCount,"subdomain"],[o.apiKeys.totalCount+o.presharedKeys.totalCount,"key"]],s=new Intl.ListFormat("en").format(["the account",...r.filter(([u])=>u>0).map(([u,i])=>K(u,i))]);await A({title:`Delete ${a} for good?`,body:`This removes ${s}, and cannot be undone. The username and email become free. Only the audit log keeps a record.`,action:"Delete for good",danger:!0,run:()=>k(mu,{id:e,hard:!0}),done:"The user is deleted for good."})&&W("/users","replace")}function gu({user:e}){let{id:a,status:o}=e,r=q(e),s="They will be signed out and unable to sign in, and their keys and links are revoked for good.";return t(p,{children:[o==="ACTIVE"?t(x,{onClick:()=>A({title:`Deactivate ${r}?`,body:`${s} Their data stays.`,action:"Deactivate",danger:!0,run:()=>S(bo,{id:a})}),children:"Deactivate"}):t(x,{onClick:()=>S(Po,{id:a}).then(()=>G("The user is active again.")),children:"Restore"}),o==="DELETED"?t(x,{look:"danger",onClick:()=>Kd(a,r),children:"Delete for good"}):t(x,{look:"danger",onClick:()=>A({title:`Delete ${r}?`,body:`${s} The account leaves the lists, but keeps its data and its names, so that it can be restored.`,action:"Delete",danger:!0,run:()=>S(mu,{id:a,hard:!1})}),children:"Delete"})]})}var xu=c("mutation UpdateUser($id: ID!, $input: UpdateUserInput!) { updateUser(id: $id, input: $input) { id } }");function zd(e){return{...mt(e),username:e.optional("username"),externalId:e.optional("externalId"),emailVerified:e.has("emailVerified")}}function Qd(e){let a=e.optional("subdomainLimit");if(a&&!/^\d{1,9}$/.test(a))throw new Q("Give a whole number, or nothing for the default.","BAD_USER_INPUT","subdomainLimit");return{role:e.text("role"),subdomainLimit:a?Number(a):null,mfaRequired:e.has("mfaRequired"),scimManaged:e.has("scimManaged")}}function Xd(e){let a="This must be a JSON object, in braces.";try{let o=JSON.parse(e);if(typeof o=="object"&&o!==null&&!Array.isArray(o))return o}catch(o){a=`This is not JSON: ${o.message}.`}throw new Q(a,"BAD_USER_INPUT","metadata")}function Jd(e){let a=o=>e.text(o).split(`
`).map(r=>r.trim()).filter(Boolean);return{appRoles:a("appRoles"),extensions:a("extensions"),subscriptions:a("subscriptions"),metadata:Xd(e.optional("metadata")??"{}")}}function Do({user:e,title:a,about:o,read:r,children:s}){return t(M,{title:a,about:o,children:t(gt,{saved:e,read:r,save:n=>S(xu,{id:e.id,input:n}),children:s})})}function hu({user:e}){let{id:a,pendingEmail:o,adminGrantedBy:r,adminExpiresAt:s}=e,n=r?`Granted by ${ge(r)}${s?`, until ${qe(s)} unless they sign in again`:""}.`:void 0;return t("div",{class:"columns",children:[t("div",{class:"stack",children:[t(Do,{user:e,title:"Profile",read:zd,children:[o&&t(N,{tone:"warn",children:t("div",{class:"actions",children:["They asked to change their address to ",o,".",t(x,{look:"small",onClick:()=>S(xu,{id:a,input:{email:o}}),children:"Confirm it"})]})}),t("div",{class:"pair",children:[t(I,{name:"username",label:"Username",initial:e.username}),t(I,{name:"email",label:"Email",inputMode:"email",initial:e.email})]}),t(pt,{user:e,children:t(I,{name:"externalId",label:"External id",initial:e.externalId})}),t(Se,{name:"emailVerified",initial:e.emailVerified,children:"The address is verified"})]}),t(Do,{user:e,title:"Application data",about:"For your application; it means nothing to Roster. Lists take one item a line.",read:Jd,children:[t("div",{class:"pair thirds",children:[t(Va,{name:"appRoles",label:"Application roles",rows:3,initial:e.appRoles.join(`
`)}),t(Va,{name:"extensions",label:"Extensions",rows:3,initial:e.extensions.join(`
`)}),t(Va,{name:"subscriptions",label:"Subscriptions",rows:3,initial:e.subscriptions.join(`
`)})]}),t(Va,{name:"metadata",label:"Metadata",hint:"A JSON object. The user can read it.",rows:4,initial:JSON.stringify(e.metadata,null,2)})]})]}),t("div",{class:"stack",children:[t(Do,{user:e,title:"Role and limits",read:Qd,children:[t(yo,{initial:e.role,hint:n}),t(I,{name:"subdomainLimit",label:"Subdomain limit",inputMode:"numeric",initial:String(e.subdomainLimit)}),t(Se,{name:"mfaRequired",initial:e.mfaRequired,children:"Must use a second factor"}),t(Se,{name:"scimManaged",initial:e.scimManaged,children:"Managed by SCIM"})]}),t(lu,{user:e}),t(M,{title:"Details",children:t(ta,{of:[["Id",t("code",{children:a})],["Origin",e.provider==="local"?"Roster":ge(e.provider)],["Created",t(B,{time:e.createdAt})],["Changed",t(B,{time:e.updatedAt})],["Last sign-in",t(B,{time:e.lastLoginAt})]]})})]})]})}var jd=c(`
  mutation SetUserPassword($id: ID!, $password: String!, $mustChange: Boolean!) { setUserPassword(id: $id, password: $password, mustChange: $mustChange) { id } }
`),Zd=c("mutation ResetMfa($userId: ID!) { resetMfa(userId: $userId) { id } }"),Yd=c("mutation LinkIdentity($userId: ID!, $identity: IdentityInput!) { linkIdentity(userId: $userId, identity: $identity) { id } }");function el(e){return A({title:`Set a password for ${q(e)}`,body:t(p,{children:[t("p",{children:"This signs them out everywhere, and revokes their keys and links."}),t(me,{name:"password",autofocus:!0}),t(Se,{name:"mustChange",initial:!0,children:"They must change it when they next sign in"})]}),action:"Set password",danger:!0,run:a=>S(jd,{id:e.id,password:a.text("password"),mustChange:a.has("mustChange")}),done:"The password is set."})}function al(e){return A({title:"Link an account",body:t(p,{children:[t("p",{children:"Whoever holds that account will be able to sign in as this user."}),t(I,{name:"provider",label:"Provider",hint:"Its name in ROSTER_PROVIDERS.",autofocus:!0,required:!0}),t(I,{name:"subject",label:"Subject",hint:"The provider's id for the person: sub, in OpenID Connect.",required:!0})]}),action:"Link",run:a=>S(Yd,{userId:e,identity:{provider:a.text("provider").trim(),subject:a.text("subject").trim()}})})}function Lu({user:e}){let a=[e.totpEnabled&&"an authenticator app",e.passkeys.length>0&&K(e.passkeys.length,"passkey"),K(e.recoveryCodesLeft,"recovery code")],o=new Intl.ListFormat("en").format(a.filter(r=>r!==!1));return t(p,{children:[t(M,{title:"Signing in",children:t("ul",{class:"rows",children:[t($,{title:t(p,{children:["Password ",e.mustChangePassword&&t(ee,{tone:"warn",children:"Must change"})]}),detail:e.hasPassword?"Has a password.":"Has no password.",children:[t(x,{look:"small",onClick:()=>Io("Password reset link",e),children:"Create a reset link"}),t(x,{look:"small",onClick:()=>el(e),children:"Set a password"})]}),t($,{title:t(p,{children:["Second factor ",e.mfaRequired&&t(ee,{tone:"accent",children:"Required"})]}),detail:e.mfaEnabled?`Has ${o}.`:"Has none.",children:e.mfaEnabled&&t(X,{title:`Reset the second factors of ${q(e)}?`,body:`This removes ${o}, and signs them out everywhere.`,action:"Reset factors",run:()=>S(Zd,{userId:e.id}),done:"The factors are removed."})})]})}),t(Pt,{userId:e.id,action:t(x,{look:"small",onClick:()=>al(e.id),children:"Link an account"})})]})}c(`
  fragment Managed on User {
    ...Profile
    role adminGrantedBy adminExpiresAt status provider scimManaged
    hasPassword mustChangePassword mfaEnabled mfaRequired totpEnabled recoveryCodesLeft passkeys { id }
    externalId appRoles extensions subscriptions metadata subdomainLimit
    createdAt updatedAt lastLoginAt
  }
`);var tl=c("query User($id: ID!) { user(id: $id) { ...Managed } }");function yu({id:e}){return t(_,{query:U(tl,{id:e}),children:({user:a})=>a?t(ol,{user:a}):t(aa,{title:"There is no such user",back:"/users",backTo:"the users"})})}function ol({user:e}){let a=Y(),{id:o}=e,r=e.role==="OWNER"&&a.role!=="OWNER",s=t(M,{title:"History",about:"What happened to this user.",action:t("a",{href:`/audit?actor=${o}`,children:"What they did"}),children:t(Dt,{filter:{targetId:o}})});return t(p,{children:[t(it,{to:"/users",children:"Users"}),t(re,{title:q(e),before:t(Ue,{user:e,large:!0}),about:t(p,{children:[Ha(e)," ",t(vt,{role:e.role})," ",t(Mt,{status:e.status})]}),children:o!==a.id&&!r&&t(gu,{user:e})}),r&&t(N,{children:"Only an owner can change an owner."}),t(ft,{tabs:[["profile","Profile",t(hu,{user:e})],["security","Security",t(p,{children:[t(Lu,{user:e}),t(xt,{userId:o})]})],["keys","Keys",t(ct,{userId:o})],["wallets","Wallets",t(pu,{userId:o})],["subdomains","Subdomains",t(cu,{userId:o,limit:e.subdomainLimit})],["history","History",s]]})]})}async function Iu(e,a){let o=[];for(let r of e)await a(r.id).catch(s=>o.push({user:r,reason:s instanceof pe?"Skipped.":j(s).message}));return ga(),o}async function Su(e,a,o){let r=`${K(e.length-a.length,"user")} ${o}`;if(a.length===0)return G(`${r}.`);await Be(`${r}, ${a.length} not`,s=>t("div",{class:"stack",children:[t("ul",{class:"rows",children:a.map(({user:n,reason:u})=>t($,{title:q(n),detail:u},n.id))}),t("footer",{children:t(x,{onClick:s,children:"Close"})})]}))}function Cu({users:e,clear:a}){let o=e.filter(({status:u})=>u==="ACTIVE"),r=e.filter(({status:u})=>u!=="ACTIVE");async function s(){let u=await A({title:`Deactivate ${K(o.length,"user")}?`,body:`${o.map(q).join(", ")} will be signed out and unable to sign in. Their keys and links are revoked for good; their data stays.`,action:"Deactivate",danger:!0,run:()=>Iu(o,i=>k(bo,{id:i}))});u&&(a(),await Su(o,u,"deactivated"))}async function n(){let u=await Iu(r,i=>k(Po,{id:i}));a(),await Su(r,u,"restored")}return t("div",{class:"selection actions",role:"group","aria-label":"Selected users",children:[t("b",{children:[e.length," selected"]}),t(x,{look:"small",onClick:async()=>await wo(e.map(({id:u})=>u))&&a(),children:"Add to a group"}),r.length>0&&t(x,{look:"small",onClick:n,children:"Restore"}),o.length>0&&t(x,{look:"small danger",onClick:s,children:"Deactivate"}),t(x,{look:"quiet icon",label:"Clear the selection",onClick:a,children:t(ze,{})})]})}var rl=c("query GroupNames { groups(first: 100) { nodes { id name } } }"),wu=[["status","Status",[["","Not deleted",{}],["active","Active",{status:["ACTIVE"]}],["deactivated","Deactivated",{status:["DEACTIVATED"]}],["deleted","Deleted",{status:["DELETED"]}]]],["role","Role",[["","Any role",{}],["user","Users",{role:["USER"]}],["admins","Admins and owners",{isAdmin:!0}],["owner","Owners",{role:["OWNER"]}]]],["only","Sign-in",[["","Any sign-in",{}],["mfa","Second factor",{mfaEnabled:!0}],["no-mfa","No second factor",{mfaEnabled:!1}],["no-password","No password",{hasPassword:!1}],["unverified","Email not verified",{emailVerified:!1}],["never","Never signed in",{lastLoginAt:{isNull:!0}}]]]],Ao={name:"DISPLAY_NAME",username:"USERNAME",email:"EMAIL",role:"ROLE",login:"LAST_LOGIN_AT",created:"CREATED_AT"};function ku(e){let a={search:e.get("q")?.trim()||void 0,groupId:e.get("group")??void 0};for(let[o,,r]of wu)Object.assign(a,r.find(([s])=>s===e.get(o))?.[2]);return a}function vo(e){let a=e.get("sort")??"",o=Object.entries(Ao).find(([r])=>r===a.replace(/^-/,""))?.[1];return{field:o??"CREATED_AT",direction:o&&!a.startsWith("-")?"ASC":"DESC"}}function bu(){let e=U(rl,{}).data?.groups.nodes??[],a=v().searchParams.has("group");return t("div",{class:"toolbar",children:[t(lt,{label:"Search users"}),wu.map(([o,r,s])=>t(Na,{param:o,label:r,options:s.map(([n,u])=>[n,u])},o)),(e.length>0||a)&&t(Na,{param:"group",label:"Group",options:[["","Any group"],...e.map(({id:o,name:r})=>[o,r])]})]})}var sl=c(`
  query Users($filter: UserFilter, $orderBy: UserOrder, $first: Int, $after: String, $last: Int, $before: String) {
    users(filter: $filter, orderBy: $orderBy, first: $first, after: $after, last: $last, before: $before) {
      pageInfo { ...Place }
      nodes { ...Person role status lastLoginAt createdAt }
    }
  }
`),nl=c("query UserTotal($filter: UserFilter) { users(filter: $filter, first: 0) { totalCount } }");function Pu(){let{searchParams:e,search:a}=v(),o=ku(e),r=U(sl,{filter:o,orderBy:vo(e),...sa(25)}),s=U(nl,{filter:o}),[n,u]=D([]);J(()=>u([]),[a]);let i=r.data?.users.nodes.filter(({id:d})=>n.includes(d))??[];return t(p,{children:[t(re,{title:"Users",children:t(x,{look:"primary",onClick:$t,children:"New user"})}),t(bu,{}),t("div",{class:"card",children:t(_,{query:r,children:({users:{nodes:d,pageInfo:m}})=>t(p,{children:[d.length>0?t(ul,{users:d,loading:r.loading,chosen:i,choose:f=>u(f.map(({id:L})=>L))}):t(ea,{title:"No users match",children:t("a",{href:"/users",children:"Clear the search and the filters"})}),t(na,{place:m,children:t("span",{role:"status",children:s.data&&!s.loading&&K(s.data.users.totalCount,"user")})})]})})}),i.length>0&&t(Cu,{users:i,clear:()=>u([])})]})}function ia({by:e,newestFirst:a,look:o,children:r}){let s=vo(v().searchParams),n=s.field===Ao[e],u=s.direction==="ASC",i=n?u:a;return t("th",{class:o,"aria-sort":n?u?"ascending":"descending":void 0,children:t("button",{type:"button",onClick:()=>Te({sort:i?`-${e}`:e}),children:[r," ",n&&(u?t(La,{}):t(ha,{}))]})})}function ul({users:e,loading:a,chosen:o,choose:r}){let s=o.length===e.length,n=u=>r(o.includes(u)?o.filter(i=>i!==u):[...o,u]);return t("table",{"aria-label":"Users","aria-busy":a,children:[t("thead",{children:t("tr",{children:[t("th",{class:"col-check",children:t("input",{type:"checkbox","aria-label":"Select all on this page",checked:s,indeterminate:!s&&o.length>0,onChange:()=>r(s?[]:e)})}),t(ia,{by:"name",children:"Name"}),t(ia,{by:"username",look:"roomy col-name",children:"Username"}),t(ia,{by:"email",look:"roomy",children:"Email"}),t(ia,{by:"role",look:"col-role wider",children:"Role"}),t("th",{class:"col-tag",children:"Status"}),t(ia,{by:"login",look:"col-time widest",newestFirst:!0,children:"Last sign-in"}),t(ia,{by:"created",look:"col-time wider",newestFirst:!0,children:"Created"})]})}),t("tbody",{children:e.map(u=>t("tr",{children:[t("td",{children:t("input",{type:"checkbox","aria-label":`Select ${q(u)}`,checked:o.includes(u),onChange:()=>n(u)})}),t("td",{children:t("div",{class:"person",children:[t(Ue,{user:u}),t("div",{children:[t("a",{href:`/users/${u.id}`,children:q(u)}),t("small",{class:"tight",children:Ha(u)})]})]})}),t("td",{class:"roomy muted",title:u.username??void 0,children:u.username}),t("td",{class:"roomy muted",title:u.email??void 0,children:u.email}),t("td",{class:"wider",children:t(vt,{role:u.role})}),t("td",{children:t(Mt,{status:u.status})}),t("td",{class:"widest muted",children:t(B,{time:u.lastLoginAt})}),t("td",{class:"wider muted",children:t(B,{time:u.createdAt})})]},u.id))})]})}function E({title:e,about:a,footer:o,children:r}){return nt(e),t("main",{class:"auth",children:[t(ut,{}),t("div",{class:"auth-card stack",children:[t("header",{children:[t("h1",{children:e}),a&&t("p",{class:"muted",children:a})]}),r]}),o&&t("p",{class:"muted",children:o})]})}function ke(){return t("a",{href:`/login${v().search}`,children:"Back to sign-in"})}c("fragment Progress on LoginResult { status challenge factors }");var Je=new ne({});async function Le(e,{password:a=Je.value.password,search:o=location.search}={}){await O(),Je.set({challenged:e.status==="MFA_REQUIRED"?e:void 0,password:e.status==="MFA_REQUIRED"||e.status==="PASSWORD_CHANGE_REQUIRED"?a:void 0}),W(`/login${o}`,"replace")}var il=c("mutation RequestPasswordReset($identifier: String!) { requestPasswordReset(identifier: $identifier) }"),dl=c(`
  mutation ResetPassword($token: String!, $newPassword: String!) {
    resetPassword(token: $token, newPassword: $newPassword, cookie: true) { ...Progress }
  }
`),ll=c("mutation VerifyEmail($token: String!) { verifyEmail(token: $token) }"),fl=c("mutation LoginWithLink($token: String!) { loginWithLink(token: $token, cookie: true) { ...Progress } }");function Mo(){return new URLSearchParams(v().hash.slice(1)).get("token")??""}function Ro({title:e,about:a,action:o,spend:r,children:s}){let n=Mo();return n?t(E,{title:e,about:a,footer:t(ke,{}),children:t(ae,{onSubmit:u=>r(n,u),children:[s,t(te,{look:"primary wide",children:o})]},n)}):t(E,{title:"This link is incomplete",about:"Copy the whole link, with the part after the #.",footer:t(ke,{})})}function Du(){async function e(a,o){await Le((await k(dl,{token:a,newPassword:o.text("newPassword")})).resetPassword)}return t(Ro,{title:"Choose a password",about:"Setting it signs you in here, and out everywhere else.",action:"Set password",spend:e,children:t(me,{autofocus:!0})})}function Au(){return t(Ro,{title:"Sign in with this link",about:"The link works once.",action:"Sign in",spend:async a=>Le((await k(fl,{token:a})).loginWithLink)})}function vu(){let[e,a]=D(!1);async function o(r){await k(ll,{token:r}),await O(),a(!0)}return e?t(E,{title:"Your address is confirmed",children:t("a",{class:"button primary wide",href:"/",children:"Continue"})}):t(Ro,{title:"Confirm your email address",about:"Confirm it only if you asked for this link.",action:"Confirm address",spend:o})}function Mu(){let[e,a]=D(!1);return V().features.mail?t(E,{title:"Reset your password",about:"You will get a link by mail to choose a new one.",footer:t(ke,{}),children:e?t(N,{tone:"good",children:"If that account exists and has an email address, a link is on its way."}):t(ae,{onSubmit:o=>k(il,{identifier:o.text("identifier")}).then(()=>a(!0)),children:[t(I,{name:"identifier",label:"Username or email",autocomplete:"username",autofocus:!0,required:!0}),t(te,{look:"primary wide",children:"Send link"})]})}):t(E,{title:"Reset your password",about:"This server sends no mail. Ask an administrator for a reset link.",footer:t(ke,{})})}var cl=c(`
  mutation CompleteMfa($challenge: String!, $code: String!) { completeMfa(challenge: $challenge, code: $code, cookie: true) { ...Progress } }
`),pl=c(`
  mutation CompletePasskeyLogin($ceremony: String!, $response: JSON!) {
    completePasskeyLogin(ceremony: $ceremony, response: $response, cookie: true) { ...Progress }
  }
`);async function $o(e){await Le((await k(pl,e)).completePasskeyLogin)}function qt(){return t(x,{look:"quiet",onClick:()=>Ae(`/login${location.search}`),children:"Start over"})}function Ru({challenge:e,factors:a}){let o=a.includes("TOTP");async function r(s){await Le((await k(cl,{challenge:e,code:s.text("code").trim()})).completeMfa)}return t(E,{title:"Two-step verification",about:"Your account asks for a second factor.",footer:t(qt,{}),children:t(ae,{onSubmit:r,children:[a.includes("PASSKEY")&&he()&&t(p,{children:[t(x,{look:o?"wide":"primary wide",onClick:async()=>$o(await ua(e)),children:[t(fe,{})," Use a passkey"]}),t("div",{class:"divider",children:"or"})]}),t(I,{name:"code",label:o?"Code":"Recovery code",hint:o?"The six digits from your authenticator app, or a recovery code.":void 0,autocomplete:"one-time-code",autofocus:o,required:!0}),t(te,{look:o?"primary wide":"wide",children:"Verify"})]})})}function $u(){return t(E,{title:"Set up a second factor",about:"Your account needs one before you can go on.",footer:t(qt,{}),children:[t(x,{look:"primary wide",onClick:It,children:[t(Ua,{})," Use an authenticator app"]}),he()&&t(x,{look:"wide",onClick:St,children:[t(fe,{})," Use a passkey"]})]})}function qu(){let e=Je.value.password;async function a(o){await Lt(e??o.text("currentPassword"),o.text("newPassword")),Je.set({})}return t(E,{title:"Choose a new password",about:"Your current password has to be replaced before you can go on.",footer:t(qt,{}),children:t(ae,{onSubmit:a,children:[!e&&t(I,{name:"currentPassword",label:"Current password",type:"password",autocomplete:"current-password",required:!0}),t(me,{autofocus:!!e}),t(te,{look:"primary wide",children:"Change password"})]})})}function Tu(){let{mail:e}=V().features;async function a(){await O(),oe.value.data?.credential?.status==="EMAIL_VERIFICATION_REQUIRED"&&G("The address is not confirmed yet. Open the link in the mail first.",!0)}return t(E,{title:"Confirm your email address",about:"Open the link that was mailed to you, then come back here.",footer:t(qt,{}),children:[t(x,{look:"primary wide",onClick:a,children:"I have opened the link"}),e&&t(x,{look:"wide",onClick:()=>k(ht,{}).then(()=>G("Another link is on its way.")),children:"Send another link"})]})}var ml=c(`
  mutation Login($identifier: String!, $password: String!, $provider: String) {
    login(identifier: $identifier, password: $password, provider: $provider, cookie: true) { ...Progress }
  }
`),gl=c("query ReturnUrl($returnTo: String!) { returnUrl(returnTo: $returnTo) }"),xl=c(`
  mutation CreateLoginCode($codeChallenge: String!, $returnTo: String!) {
    createLoginCode(codeChallenge: $codeChallenge, returnTo: $returnTo) { url }
  }
`);function Uu(){let{credential:e,viewer:a,features:o}=V(),{challenged:r}=ue(Je),s=r??e;return s?.status==="MFA_REQUIRED"?t(Ru,{challenge:s.challenge??"",factors:s.factors}):s?.status==="MFA_ENROLLMENT_REQUIRED"?t($u,{}):s?.status==="PASSWORD_CHANGE_REQUIRED"?t(qu,{}):s?.status==="EMAIL_VERIFICATION_REQUIRED"?t(Tu,{}):a?t(yl,{}):t(E,{title:"Sign in",footer:o.registration&&t(p,{children:["No account yet? ",t("a",{href:`/register${location.search}`,children:"Create one"})]}),children:[o.setupRequired&&t(N,{children:"This server has no owner yet. To become it, open the setup link that the server printed when it started."}),t(hl,{})]})}function hl(){let{authProviders:e,features:a}=V(),o=v().searchParams,r=e.filter(({flow:i})=>i==="PASSWORD"),s=e.filter(({flow:i})=>i==="REDIRECT"),n=encodeURIComponent(_a({error:null,error_description:null}));async function u(i){let d=i.text("password"),m=i.optional("provider")??r[0]?.name,{login:f}=await k(ml,{identifier:i.text("identifier"),password:d,provider:m});await Le(f,{password:d})}return t(ae,{onSubmit:u,children:[o.has("error")&&t(N,{tone:"bad",children:["Single sign-on failed. ",Oe(o.get("error_description")??"Try again")]}),r.length>1&&t(we,{name:"provider",label:"Sign in with",options:r.map(({name:i,label:d})=>[i,d])}),r.length>0&&t(p,{children:[t(I,{name:"identifier",label:"Username or email",autocomplete:"username",autofocus:!0,required:!0}),t(I,{name:"password",label:"Password",type:"password",autocomplete:"current-password",required:!0}),t(te,{look:"primary wide",children:"Sign in"}),r.some(({name:i})=>i==="local")&&t("a",{class:"centered",href:`/forgot-password${location.search}`,children:a.mail?"Forgot your password?":"Can't sign in?"}),(s.length>0||he())&&t("div",{class:"divider",children:"or"})]}),s.map(({name:i,label:d,loginUrl:m})=>t("a",{class:"button wide",href:`${m}?return_to=${n}`,"data-external":!0,children:["Continue with ",d]},i)),he()&&t(x,{look:"wide",onClick:async()=>$o(await ua()),children:[t(fe,{})," Sign in with a passkey"]})]})}async function Ll(e){let a=e.get("return_to");if(!a)return W("/","replace");let{returnUrl:o}=await k(gl,{returnTo:a});if(!o)throw new Error("The address to return to is not allowed. An operator can add its origin to ROSTER_ALLOWED_ORIGINS.");let r=e.get("code_challenge");if(!r)return location.replace(o);let s=new URL((await k(xl,{codeChallenge:r,returnTo:a})).createLoginCode.url),n=e.get("state");n!==null&&s.searchParams.set("state",n),location.replace(s)}function yl(){let{search:e}=v(),[a,o]=D();return de(()=>{Ll(new URLSearchParams(e)).catch(r=>o(j(r).message))},[e]),t(E,{title:"You are signed in",footer:a&&t("a",{href:"/",children:"Continue to Roster"}),children:a?t(N,{tone:"bad",children:a}):t(Ea,{})})}var Il=c("mutation Reauthenticate($password: String!, $code: String) { reauthenticate(password: $password, code: $code) { status } }"),Sl=c(`
  mutation ReauthenticateWithPasskey($ceremony: String!, $response: JSON!) { reauthenticateWithPasskey(ceremony: $ceremony, response: $response) { status } }
`),Cl=c('mutation BeginReauthentication { beginReauthentication(returnTo: "/reauthenticate?back") { url } }'),Bu="roster:reauthenticated";async function Fu(e){if(!oe.value.data?.viewer)throw e;let a=!1;if(await Be("Confirm it's you",o=>t(kl,{cancel:o,done:()=>{a=!0,o()}})),!a)throw new pe}function wl(){if(!open("/reauthenticate","_blank","popup,width=520,height=720"))throw new Q("Allow pop-ups for this site, then try again.")}function kl({done:e,cancel:a}){let{credential:o,authProviders:r}=V(),s=Y(),n=r.find(({name:m})=>m===o?.provider),u=n?.flow==="REDIRECT",i=s.hasPassword||n?.flow==="PASSWORD",d=s.passkeys.length>0&&he();return de(()=>{let m=new BroadcastChannel(Bu);return m.onmessage=e,()=>m.close()},[e]),t(ae,{onSubmit:m=>k(Il,{password:m.text("password"),code:m.optional("code")}).then(e),children:[t("p",{children:"This change needs a recent sign-in. It will carry on afterwards."}),u&&t(x,{look:"wide",onClick:wl,children:["Continue with ",n.label]}),d&&t(x,{look:"wide",onClick:async()=>k(Sl,await ua()).then(e),children:[t(fe,{})," Use a passkey"]}),i&&(u||d)&&t("div",{class:"divider",children:"or"}),i&&t(I,{name:"password",label:"Password",type:"password",autocomplete:"current-password",autofocus:!0,required:!0}),i&&s.mfaEnabled&&t(I,{name:"code",label:"Code",hint:"From your authenticator app, or a recovery code.",autocomplete:"one-time-code",required:!0}),!i&&!u&&!d&&t(x,{look:"wide",onClick:()=>Ae(),children:"Sign out, to sign in again"}),t("footer",{children:[t(x,{onClick:a,children:"Cancel"}),i&&t(te,{children:"Confirm"})]})]})}function _u(){let e=v().searchParams,a=e.has("back"),[o,r]=D(e.has("error")?Oe(e.get("error_description")??"Single sign-on failed"):"");return de(()=>{o||(a?(new BroadcastChannel(Bu).postMessage(null),close()):k(Cl,{}).then(({beginReauthentication:s})=>location.replace(s.url),s=>r(j(s).message)))},[a,o]),t(E,{title:"Confirm it's you",children:o?t(N,{tone:"bad",children:o}):a?t(N,{tone:"good",children:"Done. You can close this window."}):t(Ea,{})})}var bl=c(`
  mutation CompleteSetup($token: String!, $input: RegisterInput!) { completeSetup(token: $token, input: $input, cookie: true) { ...Progress } }
`),Pl=c("mutation Register($input: RegisterInput!) { register(input: $input, cookie: true) { ...Progress } }");function Eu({action:e,create:a}){return t(ae,{onSubmit:o=>a({username:o.optional("username"),email:o.optional("email"),displayName:o.optional("displayName"),password:o.text("password")}),children:[t(I,{name:"username",label:"Username",autocomplete:"username",autofocus:!0}),t(I,{name:"email",label:"Email",hint:"Give a username, an email address or both.",inputMode:"email",autocomplete:"email"}),t(I,{name:"displayName",label:"Name (optional)",autocomplete:"name"}),t(me,{name:"password",label:"Password"}),t(te,{look:"primary wide",children:e})]})}function Vu(){let{setupRequired:e,playground:a}=V().features,o=Mo();if(!e)return t(E,{title:"Roster is set up",about:"This server has its owner.",footer:t("a",{href:"/login",children:"Sign in"})});if(!o)return t(E,{title:"Open the setup link",about:"The server prints it each time it starts, until there is an owner. It lasts 30 minutes.",footer:t(ke,{})});async function r(s){let{completeSetup:n}=await k(bl,{token:o,input:s});await Le(n,{search:a?"?return_to=%2Fplayground":""})}return t(E,{title:"Welcome to Roster",about:"Create the owner's account. It can manage everything on this server.",children:t(Eu,{action:"Create owner account",create:r})})}function Nu(){return V().features.registration?t(E,{title:"Create an account",footer:t(ke,{}),children:t(Eu,{action:"Create account",create:async e=>Le((await k(Pl,{input:e})).register)})}):t(E,{title:"Registration is closed",about:"Ask an administrator for an account.",footer:t(ke,{})})}var Tt="roster:theme";function qo(){document.documentElement.dataset.theme=localStorage.getItem(Tt)??"system"}function Ou(){localStorage.getItem(Tt)?localStorage.removeItem(Tt):localStorage.setItem(Tt,matchMedia("(prefers-color-scheme: dark)").matches?"light":"dark"),qo()}function da({to:e,icon:a,children:o}){let r=`/${v().pathname.split("/")[1]}`;return t("a",{href:e,"aria-current":r===e?"page":void 0,"data-external":e==="/playground"||void 0,children:[t(a,{})," ",o]})}function Hu({children:e}){let a=Y(),{playground:o}=V().features,{pathname:r}=v(),s=se(null),n=se(r);return de(()=>{n.current!==r&&(n.current=null,s.current?.contains(document.activeElement)||s.current?.focus({preventScroll:!0}))},[r]),t("div",{class:"shell",children:[t("header",{class:"sidebar",children:[t("a",{class:"skip button",href:"#content",children:"Skip to content"}),t("a",{href:"/",class:"home",children:t(ut,{})}),t("nav",{"aria-label":"Main",children:[a.isAdmin&&t(p,{children:[t(da,{to:"/",icon:Ma,children:"Dashboard"}),t(da,{to:"/users",icon:Ge,children:"Users"}),t(da,{to:"/groups",icon:Ke,children:"Groups"}),t(da,{to:"/audit",icon:qa,children:"Audit log"})]}),t(da,{to:"/account",icon:Re,children:"My account"}),a.isAdmin&&o&&t(da,{to:"/playground",icon:Me,children:"GraphiQL"})]}),t("div",{class:"me",children:[t(Ue,{user:a}),t("div",{class:"grow",children:[t("b",{children:q(a)}),t("small",{children:Qe(a.role)})]}),t(x,{look:"quiet icon",label:"Switch between light and dark",onClick:Ou,children:t(Ba,{})}),t(x,{look:"quiet icon",label:"Sign out",onClick:()=>Ae(),children:t($a,{})})]})]}),t("main",{id:"content",ref:s,tabIndex:-1,children:e})]})}var Dl={"/setup":Vu,"/login":Uu,"/login-link":Au,"/register":Nu,"/forgot-password":Mu,"/reset-password":Du,"/verify-email":vu,"/reauthenticate":_u},Al={"/":iu,"/users":Pu,"/groups":du,"/audit":uu};function vl(e,a){if(e==="/account")return t(Yn,{});if(!a)return e==="/"?t(st,{to:"/account"}):t(aa,{title:"This page is for admins",back:"/account",backTo:"your account"});let[,o,r]=e.split("/");if(r)return o==="users"?t(yu,{id:r},r):t(fu,{id:r},r);let s=Al[e];return s?t(s,{}):t(st,{to:"/"})}function Wu(){let{data:e,error:a}=ue(oe),{pathname:o,search:r}=v();if(!e)return a?t(E,{title:"Roster is not answering",about:a.message,children:t(x,{look:"primary wide",onClick:O,children:"Try again"})}):null;let s=Dl[o];return s?t(s,{}):e.viewer?t(Hu,{children:vl(o,e.viewer.isAdmin)},e.viewer.id):t(st,{to:o==="/"?"/login":`/login?return_to=${encodeURIComponent(o+r)}`})}ma.reauthenticate=Fu;ma.sessionEnded=()=>{O()};var Ut;oe.listeners.add(({data:e})=>{Ut&&Ut!==e?.viewer?.id&&oo(),Ut=e?.viewer?.id});addEventListener("popstate",oo);document.addEventListener("visibilitychange",()=>{!document.hidden&&Ut&&O()});qo();Mn();O();zo(t(p,{children:[t(Wu,{}),t(qn,{}),t($n,{})]}),document.getElementById("root"));
/*! Bundled license information:

lucide-preact/dist/esm/shared/src/utils/mergeClasses.mjs:
lucide-preact/dist/esm/shared/src/utils/toKebabCase.mjs:
lucide-preact/dist/esm/shared/src/utils/toLucideIconData.mjs:
lucide-preact/dist/esm/shared/src/utils/toCamelCase.mjs:
lucide-preact/dist/esm/shared/src/utils/toPascalCase.mjs:
lucide-preact/dist/esm/shared/src/build/defaultAttributes.mjs:
lucide-preact/dist/esm/shared/src/build/buildLucideIconNode.mjs:
lucide-preact/dist/esm/shared/src/utils/hasA11yProp.mjs:
lucide-preact/dist/esm/context.mjs:
lucide-preact/dist/esm/Icon.mjs:
lucide-preact/dist/esm/createLucideIcon.mjs:
lucide-preact/dist/esm/icons/activity.mjs:
lucide-preact/dist/esm/icons/arrow-down.mjs:
lucide-preact/dist/esm/icons/arrow-up.mjs:
lucide-preact/dist/esm/icons/braces.mjs:
lucide-preact/dist/esm/icons/check.mjs:
lucide-preact/dist/esm/icons/chevron-down.mjs:
lucide-preact/dist/esm/icons/chevron-right.mjs:
lucide-preact/dist/esm/icons/chevron-up.mjs:
lucide-preact/dist/esm/icons/chevron-left.mjs:
lucide-preact/dist/esm/icons/circle-check.mjs:
lucide-preact/dist/esm/icons/circle-exclamation-point.mjs:
lucide-preact/dist/esm/icons/circle-user.mjs:
lucide-preact/dist/esm/icons/copy.mjs:
lucide-preact/dist/esm/icons/download.mjs:
lucide-preact/dist/esm/icons/eye-off.mjs:
lucide-preact/dist/esm/icons/eye.mjs:
lucide-preact/dist/esm/icons/fingerprint-pattern.mjs:
lucide-preact/dist/esm/icons/globe.mjs:
lucide-preact/dist/esm/icons/info.mjs:
lucide-preact/dist/esm/icons/key-round.mjs:
lucide-preact/dist/esm/icons/layout-dashboard.mjs:
lucide-preact/dist/esm/icons/log-in.mjs:
lucide-preact/dist/esm/icons/log-out.mjs:
lucide-preact/dist/esm/icons/scroll-text.mjs:
lucide-preact/dist/esm/icons/search.mjs:
lucide-preact/dist/esm/icons/shield-exclamation-point.mjs:
lucide-preact/dist/esm/icons/smartphone.mjs:
lucide-preact/dist/esm/icons/sun-moon.mjs:
lucide-preact/dist/esm/icons/user.mjs:
lucide-preact/dist/esm/icons/users.mjs:
lucide-preact/dist/esm/icons/wallet.mjs:
lucide-preact/dist/esm/icons/x.mjs:
lucide-preact/dist/esm/lucide-preact.mjs:
  (**
   * @license lucide-preact v1.74.0 - ISC
   *
   * This source code is licensed under the ISC license.
   * See the LICENSE file in the root directory of this source tree.
   *)
*/
