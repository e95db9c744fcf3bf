// The theme follows the system until the user picks the other one.
const key = "roster:theme";

export function applyTheme(): void {
  document.documentElement.dataset.theme = localStorage.getItem(key) ?? "system";
}

export function toggleTheme(): void {
  if (localStorage.getItem(key)) localStorage.removeItem(key);
  else localStorage.setItem(key, matchMedia("(prefers-color-scheme: dark)").matches ? "light" : "dark");
  applyTheme();
}
