setTimeout(() => console.log(triple(5)));
