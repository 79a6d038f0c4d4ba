export function width(saved: string) {
  const box = saved ? JSON.parse(saved) : { width: 1 };
  return box.widht + 1;
}
