const shout = (word: string) => word.toUpperCase();

export const greetNobody = () => shout(null);
